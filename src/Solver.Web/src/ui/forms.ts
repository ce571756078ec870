/** A form's submit handler, which stays on the page. */
export const onFields = (take: (form: FormData) => void) => (event: Event) => {
  event.preventDefault();
  take(new FormData(event.currentTarget as HTMLFormElement));
};
