const byId = (id) => document.getElementById(id);

function restyleSample() {
  byId('sample').setAttribute('sz', byId('editor').value);
  // The script answers in a microtask, which is ahead of this one.
  queueMicrotask(() => (byId('classes').value = `class="${byId('sample').className}"`));
}

function addCard() {
  byId('cards').append(byId('card').content.cloneNode(true));
}

byId('editor').addEventListener('input', restyleSample);
byId('add').addEventListener('click', addCard);
restyleSample();
addCard();
