import { zdim } from "zdim";

zdim(20, { threads: 2 }).then((count) => {
  document.querySelector("output").textContent = count;
});
