import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP, as many on a library's network are, has only the older way.
    const put = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", put, { once: true });
    return document.execCommand("copy");
  }
}

export function Copy({ text, label, of }: { text: string; label: string; of?: string }): VNode {
  const [outcome, setOutcome] = useState<string | null>(null);
  useEffect(() => {
    const timer = outcome ? setTimeout(setOutcome, 1500, null) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button
      type="button"
      class="small"
      aria-live="polite"
      title={text}
      onClick={async () => setOutcome((await copy(text)) ? "Copied" : "Could not copy")}
    >
      {outcome ?? label}
      {of && <span class="unseen"> of {of}</span>}
    </button>
  );
}

export function CopyReading({ text, marc }: { text: string; marc: readonly { text: string }[] }): VNode {
  return (
    <span class="actions">
      <Copy text={text} label="Copy text" of={text} />
      {marc.length > 0 && (
        <Copy text={marc.map((field) => field.text).join("\n")} label="Copy MARC" of={text} />
      )}
    </span>
  );
}
