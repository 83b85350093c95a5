import type { ReactNode } from "react";
import { settingText } from "../format/words.ts";
import { FileDrop } from "../ui/file-drop.tsx";
import { type Draft, isNumeric } from "./draft.ts";
import type { Input } from "./input.ts";
import { type Labelling, Picker } from "./picker.tsx";
import { SOURCES } from "./suggestions.ts";

interface ControlProps {
  readonly input: Input;
  readonly draft: Draft;
  readonly labelling: Labelling;
  onChange(draft: Draft): void;
}

/** What an empty box stands for. */
function placeholderOf(input: Input): string {
  if (/^(replay)?(from|to)$/i.test(input.name)) return "YYYY-MM-DD";
  return settingText(input.defaultValue) || (isNumeric(input) && !input.required ? "Optional" : "");
}

/** The control that suits an input's type. */
export function Control({ input, draft, labelling, onChange }: ControlProps): ReactNode {
  const { name, type, list = false, choices, defaultValue, required } = input;
  const source = type === "String" ? SOURCES[input.suggests ?? name] : undefined;
  if (type === "File") {
    return <FileDrop {...labelling} multiple={list} files={draft as File[]} onChange={onChange} />;
  }
  if (typeof draft === "boolean") {
    return (
      <input {...labelling} type="checkbox" checked={draft} onChange={() => onChange(!draft)} />
    );
  }
  if (typeof draft !== "string") {
    const values = draft as string[];
    return (
      <Picker labelling={labelling} source={source} multiple values={values} onChange={onChange} />
    );
  }
  if (choices) {
    return (
      <select {...labelling} value={draft} onChange={({ target }) => onChange(target.value)}>
        {defaultValue === undefined && <option value="">{required ? "Choose…" : "Not set"}</option>}
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {type === "String" ? choice : choice.toLowerCase()}
          </option>
        ))}
      </select>
    );
  }
  if (source) {
    const change = ([value = ""]: string[]): void => onChange(value);
    return (
      <Picker
        labelling={labelling}
        source={source}
        multiple={false}
        values={[draft]}
        onChange={change}
      />
    );
  }
  return (
    <input
      {...labelling}
      autoComplete="off"
      spellCheck={name === "description"}
      placeholder={placeholderOf(input)}
      value={draft}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
