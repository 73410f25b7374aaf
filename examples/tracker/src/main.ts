import m from "mithril";
import "../../shared/theme.css";
import Toasts from "./components/Toasts.pug";
import IssueList from "./pages/IssueList.pug";
import IssuePage from "./pages/IssuePage.pug";
import NotFound from "./pages/NotFound.pug";

const addRoot = () => document.body.appendChild(document.createElement("div"));

m.route(addRoot(), "/", {
  "/": IssueList,
  // A parameter named `key` makes Mithril start the page afresh for each issue.
  "/issues/:key": IssuePage,
  "/:path...": NotFound,
});

// They have a root of their own, so that they outlast a change of page.
m.mount(addRoot(), Toasts);
