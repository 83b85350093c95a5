import { join } from "node:path";
import { loadAnalysis } from "@tailmark/analyses";
import { InputError } from "@tailmark/market-data";
import { raiseAlerts } from "../alerts/raise.ts";
import type { Services } from "../services.ts";
import { IMPORTERS } from "./importers.ts";
import { emptyFolder } from "./inbox-folder.ts";
import type { Firing, Schedule } from "./schedule.ts";

/** Imports what has arrived, and gives a note on each file. One that is set aside raises an alert. */
export async function importInbox(
  { database, settings }: Services,
  schedule: Schedule,
  firing: Firing,
): Promise<string[]> {
  if (!settings.inbox)
    throw new InputError("BAD_INPUT", "inbox", "the worker has no TAILMARK_INBOX");
  const batch = `${firing.dueAt.toISOString().slice(0, 10)}-${firing.id.slice(-8)}`;
  const { needs } = await loadAnalysis(schedule.kind);
  const readsForecasts = needs.reads === "records" && needs.subject === "forecasts";
  const notes: string[] = [];
  for (const [folder, importer] of Object.entries(IMPORTERS)) {
    // A file of forecasts is checked at the confidence of a schedule that reads it.
    if (folder === "forecasts" && !readsForecasts) continue;
    await emptyFolder(join(settings.inbox, folder), batch, {
      async store(file) {
        notes.push(
          `${join(folder, file.name)}: ${(await importer(database, file, schedule)).join("; ")}`,
        );
      },
      async refuse(name, reason) {
        const subject = join(folder, name);
        const message = `${subject} was set aside: ${reason}.`;
        notes.push(message);
        const alert = {
          kind: "FILE_REJECTED",
          subject,
          message,
          occasion: firing.id,
          runId: null,
        } as const;
        await database.prisma.$transaction((transaction) => raiseAlerts(transaction, [alert]));
      },
    });
  }
  return notes;
}
