/** One number of a list of figures, over a bar. */
export function Figure({ name, value, fraction }: { name: string; value: string; fraction: number }) {
  return (
    <div class="card">
      <dt class="eyebrow">{name}</dt>
      <dd>
        {value}
        <progress value={fraction || 0} aria-label={name} />
      </dd>
    </div>
  );
}
