// Conveniences only. Every page works without them, and the server checks everything again.

document.addEventListener("change", ({ target }) => {
  if (target.dataset.ticks) {
    target.form.querySelectorAll(`input.${target.dataset.ticks}`).forEach(box => { box.checked = target.checked; });
  }

  // The server would refuse too much before reading it, and so could not keep what was typed.
  if (target.dataset.mostBytes) {
    const choosers = [...target.form.querySelectorAll("input[type=file]")];
    const bytes = choosers.flatMap(chooser => [...chooser.files]).reduce((sum, file) => sum + file.size, 0);
    choosers.forEach(chooser => chooser.setCustomValidity(""));
    if (bytes > target.dataset.mostBytes) {
      target.setCustomValidity(`These files come to more than ${target.dataset.mostBytes / 1e6} MB.`);
      target.reportValidity();
    }
  }
});

// A second click would hide the first one's answer, which may hold a link or token that is shown only once.
document.addEventListener("submit", event => {
  const form = event.target;
  if (form.method === "post" && event.timeStamp - form.dataset.sent < 2000) {
    event.preventDefault();
  } else {
    form.dataset.sent = event.timeStamp;
  }
});

// A preview is the answer to a post. Without this, going back to it gives the browser's own error page.
if (document.body.dataset.posted === "True") {
  history.replaceState(null, "", location.href);
}
