import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from "lucide-preact";
import { useState } from "preact/hooks";
import { count } from "../text/format";
import { text } from "../text/language";
import { IconButton } from "./Button";
import { clamp } from "./clamp";

interface Props {
  /** From 1. */
  page: number;
  pages: number;
  onChange: (page: number) => void;
}

export function Pager({ page, pages, onChange }: Props) {
  const words = text().app;
  if (pages < 2) return null;
  const isFirst = page <= 1;
  const isLast = page >= pages;
  return (
    <div class="pager">
      <IconButton icon={ChevronFirst} label={words.firstPage} disabled={isFirst} onClick={() => onChange(1)} />
      <IconButton icon={ChevronLeft} label={words.previousPage} disabled={isFirst} onClick={() => onChange(page - 1)} />
      <PageField page={page} pages={pages} onChange={onChange} />
      <span>/ {count(pages)}</span>
      <IconButton icon={ChevronRight} label={words.nextPage} disabled={isLast} onClick={() => onChange(page + 1)} />
      <IconButton icon={ChevronLast} label={words.lastPage} disabled={isLast} onClick={() => onChange(pages)} />
    </div>
  );
}

/** Takes a page's number on Enter, or when the focus leaves. One beyond either end means that end. */
function PageField({ page, pages, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const take = () => {
    const wanted = Number.parseInt((typed ?? "").normalize("NFKC").replaceAll(",", ""), 10);
    setTyped(undefined);
    if (!Number.isNaN(wanted)) onChange(clamp(wanted, 1, pages));
  };
  return (
    <input
      inputMode="numeric"
      aria-label={text().app.page}
      style={{ "--digits": `${pages}`.length }}
      value={typed ?? page}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      onKeyDown={({ key }) => key === "Enter" && take()}
      onBlur={take}
    />
  );
}
