// Sets up and describes an editing host. In its markup, [ and ] mark the ends of the selection.
var events = [];

function setUp(markup) {
  document.body.innerHTML = markup.startsWith('<main') ? markup : `<main contenteditable>${markup}</main>`;
  const host = document.querySelector('main');
  const ends = [];
  for (const mark of '[]') {
    const walker = document.createTreeWalker(host, NodeFilter.SHOW_TEXT);
    while (walker.nextNode() && !walker.currentNode.data.includes(mark));
    const text = walker.currentNode, offset = text.data.indexOf(mark), end = new Range();
    text.deleteData(offset, 1);
    end.setStart(text, offset);
    ends.push(end);
    if (!text.data) text.remove();
  }
  host.focus();
  getSelection().setBaseAndExtent(...ends.flatMap(end => [end.startContainer, end.startOffset]));
  events = [];
  for (const type of ['beforeinput', 'input', 'copy', 'cut', 'paste']) {
    host.addEventListener(type, e => events.push([type, e.inputType, e.data].filter(Boolean).join(':')));
  }
}

function describe() {
  const start = getSelection().getRangeAt(0).cloneRange(), end = start.cloneRange();
  start.collapse(true);
  end.collapse(false);
  end.insertNode(new Text(']'));
  start.insertNode(new Text('['));
  return document.querySelector('main').innerHTML;
}
