// Markup in which every value that is put in stays text.

export class Html {
  constructor(readonly markup: string) {}
}

type Value = Html | string | number | false | undefined | Value[];

function markupOf(value: Value): string {
  if (value instanceof Html) return value.markup;
  if (Array.isArray(value)) return value.map(markupOf).join('');
  if (value === false || value === undefined) return '';
  return String(value).replace(/[&<>"'\0]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(parts: TemplateStringsArray, ...values: Value[]): Html {
  return new Html(parts.map((part, index) => part + markupOf(values[index])).join(''));
}
