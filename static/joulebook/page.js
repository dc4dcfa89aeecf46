// What every page does: "/" goes to the search box, print buttons print, the first error takes the focus.
document.addEventListener("keydown", (event) => {
  const search = document.getElementById("search");
  if (search && event.key === "/" && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) print();
  if (event.target.matches("dialog")) event.target.close(); // a click beside it
});

// {% explain %} loads a figure's steps into this dialog.
document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id === "explanation") target.showModal();
});

document.querySelector(".is-invalid")?.focus();
