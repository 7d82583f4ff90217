import { type ComponentType, render, type VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useAlternatives } from "./alternatives.ts";
import { linkTo, useRoute } from "./route.ts";
import { Advice } from "./views/advice.tsx";
import { Batch } from "./views/batch.tsx";
import { Browse } from "./views/browse.tsx";
import { Builder } from "./views/builder.tsx";
import { LookUp } from "./views/look-up.tsx";
import { Settings } from "./views/settings.tsx";
import type { ViewProps } from "./views/view.ts";

const VIEWS: [id: string | null, title: string, View: ComponentType<ViewProps>][] = [
  [null, "Look up", LookUp],
  ["build", "Build", Builder],
  ["browse", "Browse", Browse],
  ["batch", "Batch", Batch],
  ["advice", "Advice", Advice],
  ["settings", "Settings", Settings],
];

function Unknown(): VNode {
  return (
    <>
      <h1>There is no such view</h1>
      <p>
        The address may be mistyped. <a href="./">Start again</a>.
      </p>
    </>
  );
}

function Workbench(): VNode {
  const route = useRoute();
  const [alternatives, chooseAlternatives] = useAlternatives();
  const [current, title, View] = VIEWS.find(([id]) => id === route.get("view")) ?? ["", "Not found", Unknown];
  const main = useRef<HTMLElement>(null);
  const shown = useRef(current);
  document.title = [route.get("q"), title, "Classwalk"].filter(Boolean).join(" · ");
  useEffect(() => {
    // A change of view is no page load, so the keyboard and a screen reader must be taken there.
    if (shown.current !== current) main.current?.focus({ preventScroll: true });
    shown.current = current;
  }, [current]);
  return (
    <>
      <header class="masthead">
        <a class="brand" href="./">
          Classwalk
        </a>
        <nav aria-label="Views">
          {VIEWS.map(([id, name]) => (
            <a key={name} href={linkTo(id)} aria-current={id === current ? "page" : undefined}>
              {name}
              {id === "settings" && alternatives.length > 0 && ` (${alternatives.length})`}
            </a>
          ))}
        </nav>
      </header>
      <main ref={main} tabIndex={-1}>
        <View route={route} alternatives={alternatives} chooseAlternatives={chooseAlternatives} />
      </main>
      <footer>
        <a href="graphql">GraphQL explorer</a> <a href=".well-known/void">Datasets</a>
        <span>Not affiliated with the owners of Bliss, Dewey or LCSH. It holds a part of each.</span>
      </footer>
    </>
  );
}

render(<Workbench />, document.getElementById("workbench") as HTMLElement);
