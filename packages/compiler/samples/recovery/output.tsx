// szRecover="csr" in a comment is not an attribute.
const MODE = 'dev-only';

const Basket = () => (
  <section data-sz-recovery-token="3908535eb86d" className="p-4">
    <p data-sz-recovery-token="43fb4200e052" />
    <p data-sz-recovery-token="27be460cee7f" data-szRecover="kept" />
    {[1].map((key) => <li key={key} data-sz-recovery-token="ea8a87348282" />)}
  </section>
);

export default () => [Basket()];
