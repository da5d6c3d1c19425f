// Tells people where the browser keeps their work. Each host and port has a storage of its own.

interface Props {
  isEmpty: boolean;
  /** Starts the sentence for someone who finds nothing, as "A lecture is" does. */
  subject: string;
  /** Says how to keep a copy. */
  advice?: string;
}

/** Says how stored work can be lost or, if there is none, where earlier work may be. */
export function StorageNote({ isEmpty, subject, advice = "" }: Props) {
  const where = `only in this browser, at ${location.host}`;
  return (
    <span class="fv-muted" data-testid="fairviz-storage-note">
      {isEmpty
        ? `${subject} kept ${where}. If earlier work is missing, try the address and port where you made it.`
        : `Kept ${where}. A browser may clear it, as Safari does after a week without a visit. ${advice}`}
    </span>
  );
}
