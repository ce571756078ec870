export function Labels({ labels }: { labels: readonly string[] }) {
  return labels.map((label) => (
    <span key={label} class="job-label">
      {label}
    </span>
  ));
}
