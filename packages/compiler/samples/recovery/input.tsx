// szRecover="csr" in a comment is not an attribute.
const MODE = 'dev-only';

const Basket = () => (
  <section szRecover="csr" sz={{ p: 4 }}>
    <p szRecover="csr" />
    <p szRecover={'csr'} data-szRecover="kept" />
    {[1].map((key) => <li key={key} szRecover={MODE} />)}
  </section>
);

export default () => [Basket()];
