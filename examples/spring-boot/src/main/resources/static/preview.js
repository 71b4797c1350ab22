// Shows a file below the list, without leaving the page.
for (const link of document.querySelectorAll('li a')) {
  link.onclick = async event => {
    event.preventDefault();
    document.querySelector('pre').textContent = await (await fetch(link.href)).text();
  };
}
