-- Sends the requests of a file in turn. A line that starts with / is a GET, and any other is a body for /graphql.
local requests, sent = {}, 0

function init(args)
  for line in io.lines(args[1]) do
    requests[#requests + 1] = line:sub(1, 1) == "/" and wrk.format("GET", line)
      or wrk.format("POST", "/graphql", { ["Content-Type"] = "application/json" }, line)
  end
end

function request()
  sent = sent % #requests + 1
  return requests[sent]
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"count":%d,"seconds":%f,"p99":%f,"failed":%d}', summary.requests, summary.duration / 1e6,
    latency:percentile(99) / 1e3, errors.status + errors.connect + errors.read + errors.write + errors.timeout))
end
