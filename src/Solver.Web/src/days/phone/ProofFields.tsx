import { Camera, Eraser } from "lucide-preact";
import { useRef, useState } from "preact/hooks";
import { Button } from "../../ui/Button";
import { useAction } from "../../ui/hooks";
import { Alert } from "../../ui/States";
import type { Proof } from "../model";
import { dayText } from "../words";
import type { VanOutbox } from "./outbox";
import { phoneText } from "./words";

const LONGEST_TEXT = 1000;
const LONGEST_PHOTO_SIDE = 1280;
/** The server's limit. */
const MOST_PICTURE_BYTES = 1_000_000;
const PAD = { width: 600, height: 240 };

/** What the driver has put together for the next report. */
export interface ProofDraft {
  name?: string;
  note?: string;
  /** A tap need not wait until it is shrunk. */
  photo?: Promise<Blob>;
  /** The pad, once something is drawn on it. */
  signature?: HTMLCanvasElement;
}

async function jpegOf(source: CanvasImageSource, width: number, height: number): Promise<Blob> {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.fillStyle = "white";
  pen.fillRect(0, 0, width, height);
  pen.drawImage(source, 0, 0, width, height);
  for (const quality of [0.75, 0.4]) {
    const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/jpeg", quality));
    if (jpeg && jpeg.size <= MOST_PICTURE_BYTES) return jpeg;
  }
  throw new Error(phoneText().badPhoto);
}

/** Drawing a photo anew turns it upright, and leaves its place and all other metadata behind. */
async function shrunk(file: File): Promise<Blob> {
  const photo = await createImageBitmap(file).catch(() => {
    throw new Error(phoneText().badPhoto);
  });
  const scale = Math.min(1, LONGEST_PHOTO_SIDE / Math.max(photo.width, photo.height));
  return jpegOf(photo, Math.ceil(photo.width * scale), Math.ceil(photo.height * scale));
}

/** Keeps a draft's pictures on the phone. It gives nothing for an empty draft. */
export async function proofOf(
  { name, note, photo, signature }: ProofDraft,
  outbox: VanOutbox,
): Promise<Proof | undefined> {
  const proof = {
    name: name?.trim() || undefined,
    note: note?.trim() || undefined,
    photo: photo && (await outbox.keepPicture(await photo)),
    signature: signature && (await outbox.keepPicture(await jpegOf(signature, PAD.width, PAD.height))),
  };
  return Object.values(proof).some(Boolean) ? proof : undefined;
}

interface Props {
  /** It is written into. */
  draft: ProofDraft;
  /** Whether someone is there to give a name and to sign. */
  hasRecipient: boolean;
}

export function ProofFields({ draft, hasRecipient }: Props) {
  const words = phoneText();
  const labels = dayText().proof;
  const shrinking = useAction();
  const textField = (part: "name" | "note") => (
    <label class="field">
      {labels[part]}
      <input
        maxLength={LONGEST_TEXT}
        defaultValue={draft[part] ?? ""}
        autocomplete="off"
        onInput={(event) => {
          draft[part] = event.currentTarget.value;
        }}
      />
    </label>
  );
  const takePhoto = async (file: File | undefined) => {
    if (!file) return;
    draft.photo = shrunk(file);
    await draft.photo.catch((failure: unknown) => {
      draft.photo = undefined;
      throw failure;
    });
  };
  return (
    <>
      {hasRecipient && textField("name")}
      {textField("note")}
      <label class="button" aria-busy={shrinking.busy}>
        <Camera />
        {draft.photo ? words.photoAdded : words.takePhoto}
        <input
          type="file"
          class="unseen"
          accept="image/*"
          capture="environment"
          onChange={({ currentTarget }) => shrinking.run(() => takePhoto(currentTarget.files?.[0]))}
        />
      </label>
      <Alert error={shrinking.error} />
      {hasRecipient && <SignaturePad draft={draft} />}
    </>
  );
}

function SignaturePad({ draft }: { draft: ProofDraft }) {
  const pad = useRef<HTMLCanvasElement>(null);
  const [isSigned, setSigned] = useState(false);
  const draw = (event: PointerEvent) => {
    const canvas = event.currentTarget as HTMLCanvasElement;
    const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
    if (event.type === "pointerdown") {
      canvas.setPointerCapture(event.pointerId);
      Object.assign(pen, { lineWidth: 3, lineCap: "round", lineJoin: "round" });
      pen.beginPath();
    } else if (!canvas.hasPointerCapture(event.pointerId)) {
      return;
    }
    const scale = PAD.width / canvas.clientWidth;
    pen.lineTo(event.offsetX * scale, event.offsetY * scale);
    pen.stroke();
    draft.signature = canvas;
    setSigned(true);
  };
  const clear = () => {
    pad.current?.getContext("2d")?.clearRect(0, 0, PAD.width, PAD.height);
    draft.signature = undefined;
    setSigned(false);
  };
  return (
    <div class="field">
      <span class="spread">
        {dayText().proof.signature}
        <Button kind="quiet" icon={Eraser} disabled={!isSigned} onClick={clear}>
          {phoneText().clear}
        </Button>
      </span>
      <canvas
        ref={pad}
        class="signature-pad"
        {...PAD}
        aria-label={dayText().proof.signature}
        onPointerDown={draw}
        onPointerMove={draw}
      />
    </div>
  );
}
