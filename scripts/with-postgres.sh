#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL naming a throwaway Postgres on loopback,
# and POSTGRES_BIN the folder of its programs.
# If TEST_DATABASE_URL is already set, that server is used instead.
set -euo pipefail
[ -z "${TEST_DATABASE_URL:-}" ] || exec "$@"

find_initdb() { ls /usr/lib/postgresql/*/bin/initdb 2>/dev/null | sort -V | tail -n 1 | grep . || command -v initdb; }
if ! find_initdb >/dev/null; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq postgresql
fi
bin=$(dirname "$(find_initdb)")
folder=$(mktemp -d /tmp/classwalk-postgres.XXXXXX)

# Postgres refuses to run as root.
as_owner() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }
[ "$(id -u)" != 0 ] || chown postgres "$folder"
trap 'as_owner "$bin/pg_ctl" -D "$folder/data" -m immediate stop >/dev/null 2>&1; rm -rf "$folder"' EXIT

port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
as_owner "$bin/initdb" -D "$folder/data" -U postgres -A trust -E UTF8 --locale=C.UTF-8 --no-sync >/dev/null
as_owner "$bin/pg_ctl" -D "$folder/data" -l "$folder/log" -w -o "-h 127.0.0.1 -p $port -k $folder" start >/dev/null
POSTGRES_BIN="$bin" TEST_DATABASE_URL="postgresql://postgres@127.0.0.1:$port/postgres" "$@"
