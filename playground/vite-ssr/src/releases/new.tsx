export function Offer() {
  return (
    <p id="offer" sz={{ mt: 4, p: 3, rounded: 'lg', bg: 'amber-100', color: 'amber-900', ring: 1 }}>
      The new release ships for free.
    </p>
  );
}
