import type { Socket } from "node:net";
import { UserError } from "../../core/problem.ts";
import type { Source } from "../../formats/files/source.ts";
import { FolderLocked, type Waiting } from "../../store/connection/lock/folder-lock.ts";
import { Database } from "../data/database.ts";
import type { Whereabouts } from "../data/location.ts";
import { explained } from "../faults.ts";
import { Channel, type FromCommand, type FromServer, PROTOCOL } from "./channel.ts";
import { type Job, type JobIo, type JobName, jobNamed, type OptionsOf, type ResultOf } from "./jobs.ts";

type ToServer = Channel<FromCommand, FromServer>;

/** A fault in reading is sent too, so that the job meets it where it would have without a server. */
async function sendSource(channel: ToServer, source: Source): Promise<void> {
  let fault: string | undefined;
  try {
    for await (const bytes of source.bytes)
      if (!(await channel.send({ type: "input", base64: bytes.toString("base64") }))) return;
  } catch (cause) {
    fault = (cause as Error).message;
  }
  await channel.send({ type: "end", hasSize: source.progress() !== null, fault });
}

async function askServer(socket: Socket, name: JobName, options: unknown, io: JobIo): Promise<unknown> {
  const channel: ToServer = new Channel(socket);
  try {
    const greeting = await channel.receive();
    if (greeting?.type === "greeting" && greeting.protocol !== PROTOCOL)
      throw new UserError("The server on this data folder is another version of Classwalk. Restart it.");
    await channel.send({ type: "request", job: name, options, sourceName: io.source?.name });
    if (io.source) void sendSource(channel, io.source);
    for (let message = await channel.receive(); message; message = await channel.receive()) {
      if (message.type === "output") await io.write(message.text);
      else if (message.type === "warning") io.warn(message.message);
      else if (message.type === "progress") io.progress(message.count, message.part);
      else if (message.type === "fault") throw new UserError(message.message);
      else if (message.type === "result") return message.value;
    }
    const doubt = jobNamed(name)?.writes
      ? " The change is stored whole or not at all. It is safe to run the command again."
      : "";
    throw new UserError(`The server stopped before it had answered.${doubt}`);
  } finally {
    channel.close();
  }
}

/** Opens the database for one job, or has the job done by the server that holds it. */
export async function runJob<Name extends JobName>(
  settings: Whereabouts,
  name: Name,
  options: OptionsOf<Name>,
  io: JobIo & Pick<Waiting, "giveUp">,
): Promise<ResultOf<Name>> {
  const job = jobNamed(name) as Job<unknown, ResultOf<Name>>;
  job.check?.(options);
  let database: Database | undefined;
  try {
    const opening = {
      ifAbsent: job.ifAbsent(options),
      tell: io.warn,
      giveUp: io.giveUp,
      wantsServer: true,
      bufferMegabytes: job.bufferMegabytes,
    };
    database = await Database.open(settings, undefined, opening);
    return await job.run(database, options, io);
  } catch (fault) {
    if (!(fault instanceof FolderLocked && fault.server)) throw explained(fault, settings);
    return (await askServer(fault.server, name, options, io)) as ResultOf<Name>;
  } finally {
    await database?.close();
  }
}
