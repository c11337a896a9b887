export function Offer() {
  return (
    <p id="offer" sz={{ mt: 4, text: 'sm', color: 'slate-500' }}>
      The old release has no offer.
    </p>
  );
}
