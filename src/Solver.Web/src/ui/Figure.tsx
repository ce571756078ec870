/** One number of a list of figures, over a bar. */
export function Figure({ name, value, share }: { name: string; value: string; share: number }) {
  return (
    <div class="card">
      <dt class="eyebrow">{name}</dt>
      <dd>
        {value}
        <progress value={share || 0} aria-label={name} />
      </dd>
    </div>
  );
}
