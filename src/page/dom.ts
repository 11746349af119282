// Finding and making elements. Text goes in as text, never as markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function make(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

export function button(label: string, onClick: () => void): HTMLElement {
  const element = make("button", label);
  element.setAttribute("type", "button");
  element.addEventListener("click", onClick);
  return element;
}

/** For markup that we wrote, in which all of a user's text is escaped. */
export function svgFrom(markup: string): Element {
  return new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
}
