import { ChevronLeft, ChevronRight } from "lucide-preact";
import { text } from "../text/language";
import { IconButton } from "./Button";

/** Pages count from 1. */
export function Pager({ page, pages, onChange }: { page: number; pages: number; onChange: (page: number) => void }) {
  if (pages < 2) return null;
  return (
    <div class="pager">
      <IconButton
        icon={ChevronLeft}
        label={text().app.earlier}
        disabled={page <= 1}
        onClick={() => onChange(page - 1)}
      />
      {page} / {pages}
      <IconButton
        icon={ChevronRight}
        label={text().app.later}
        disabled={page >= pages}
        onClick={() => onChange(page + 1)}
      />
    </div>
  );
}
