import { LoaderCircle, type LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";

interface ButtonProps {
  icon?: LucideIcon;
  kind?: "primary" | "quiet" | "danger";
  busy?: boolean;
  disabled?: boolean;
  /** Without it, the button submits its form. */
  onClick?: () => void;
  children: ComponentChildren;
}

export function Button({ icon: Icon, kind, busy, disabled, onClick, children }: ButtonProps) {
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={`button ${kind ?? ""}`}
      disabled={disabled || busy}
      onClick={onClick}
    >
      {busy ? <LoaderCircle class="spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick: () => void;
}

export function IconButton({ icon: Icon, label, pressed, disabled, onClick }: IconButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon />
    </button>
  );
}

interface FileButtonProps {
  icon: LucideIcon;
  pick: "file" | "files" | "folder";
  disabled?: boolean;
  onFiles: (files: File[]) => void;
  children: ComponentChildren;
}

export function FileButton({ icon: Icon, pick, disabled, onFiles, children }: FileButtonProps) {
  return (
    <label class="button">
      <Icon />
      {children}
      <input
        type="file"
        class="unseen"
        disabled={disabled}
        multiple={pick === "files"}
        ref={(input) => {
          input?.toggleAttribute("webkitdirectory", pick === "folder");
        }}
        onChange={({ currentTarget: input }) => {
          onFiles([...(input.files ?? [])]);
          // Otherwise choosing the same file again would not count as a change.
          input.value = "";
        }}
      />
    </label>
  );
}
