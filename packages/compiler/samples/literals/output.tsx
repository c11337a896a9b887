// sz={{ p: 9 }} in a comment, and below in a string and in text, is not an attribute.
const note = 'sz={{ p: 9 }} 😀';
const Card = 'card';

export default () => (
  <main title={note}   className="p-4 hover:bg-blue-500">
    sz="p-9"
    <p className="m-0 -mt-2 w-[calc(50%_-_1rem)] bg-(--tint) text-(length:--s)" />
    <p className="p-2" />
    <p className="p-2" />
    <p className="data-[a=b]:p-1.25 m-6 bg-black/50" />
    <p className="p-4 m-2" />
    <p className="" />
    <Card className="constructor-1" data-sz="kept" />
  </main>
);
