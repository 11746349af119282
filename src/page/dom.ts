// Finding and making elements. Text goes in as text, never as markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function make(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

export function button(label: string, onClick: (event: MouseEvent) => void): HTMLElement {
  const element = make("button", label);
  element.setAttribute("type", "button");
  element.addEventListener("click", onClick);
  return element;
}

/** A box that the keys can scroll too. */
export function scrolling(label: string, ...children: (Node | string)[]): HTMLElement {
  const looks = { className: "scrolls", tabIndex: 0, role: "group", ariaLabel: label };
  return Object.assign(make("div", ...children), looks);
}

/** For markup that we wrote, in which all of a user's text is escaped. */
export function svgFrom(markup: string): Element {
  return new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
}
