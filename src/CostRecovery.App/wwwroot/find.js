// Searching as one types. Without this, the button beside each box gives the same results.

const pauseMilliseconds = 250;
const longList = 15;
let pause;
let request;

document.addEventListener("input", ({ target }) => {
  if (target.dataset.finds) {
    clearTimeout(pause);
    pause = setTimeout(() => find(target), pauseMilliseconds);
  }
});

// An answer to an earlier state of the form would undo a choice made meanwhile.
document.addEventListener("change", ({ target }) => {
  if (!target.dataset.finds) {
    request?.abort();
  }
});

// Asks for the page as the box's button would, and takes from it the parts that the box names.
async function find(box) {
  request?.abort();
  request = new AbortController();
  try {
    const response = await send(box.form, box.closest(".finder").querySelector("button"), request.signal);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const id of box.dataset.finds.split(" ")) {
      const part = page.getElementById(id);
      if (part) {
        document.getElementById(id).replaceChildren(...part.childNodes);
      }
    }
  } catch {
    // The button still works, and shows the browser's own error if the server is out of reach.
  }
}

function send(form, button, signal) {
  const fields = new URLSearchParams(new FormData(form));
  if (form.method === "post") {
    return fetch(button.formAction, { method: "post", body: fields, signal });
  }

  return fetch(`${form.action}?${fields}`, { signal });
}

// A long list of SCs or units gets a box that narrows it.
for (const select of document.querySelectorAll(".field > select")) {
  if (select.options.length > longList) {
    select.before(narrower(select));
  }
}

function narrower(select) {
  const all = [...select.options];
  const box = Object.assign(document.createElement("input"), { type: "search", placeholder: "Search this list" });
  box.setAttribute("aria-label", "Search the list that follows");
  box.addEventListener("input", () => {
    const words = fold(box.value).split(" ");
    const found = all.filter(option => option.value && words.every(word => fold(option.text).includes(word)));
    const chosen = found.length === 1 ? found[0].value : select.value;
    select.replaceChildren(...all.filter(option => !option.value || found.includes(option)));
    select.value = found.some(option => option.value === chosen) ? chosen : "";
  });
  box.addEventListener("keydown", event => {
    if (event.key === "Enter") {
      event.preventDefault();
      select.focus();
    }
  });
  return box;
}

function fold(text) {
  return text.normalize("NFD").replace(/\p{Mn}/gu, "").toLowerCase();
}
