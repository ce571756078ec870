import { X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { text } from "../text/language";
import { IconButton } from "./Button";

interface Props {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="card stack" aria-label={title} onClose={onClose}>
      <header class="spread">
        <h2>{title}</h2>
        <IconButton icon={X} label={text().app.close} onClick={() => dialog.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}
