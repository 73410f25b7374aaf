import m from "mithril";
import "../../shared/theme.css";
import "./app.css";
import Layout from "./components/Layout.pug";
import ListPage from "./pages/ListPage.pug";
import NotFound from "./pages/NotFound.pug";
import Overview from "./pages/Overview.pug";
import { lists } from "./store";

// Every route draws the same Layout, so Mithril keeps it, and its state, from page to page.
const render = (page: m.Children): m.Children => m(Layout, page);

m.route(document.body, "/", {
  "/": { render: () => render(m(Overview)) },
  "/lists/:id": {
    render({ attrs }: m.Vnode<{ id: string; show?: string }>) {
      const list = lists.find(({ id }) => id === attrs.id);
      // The key gives each list a page of its own, with an empty draft.
      return render(list ? m(ListPage, { key: list.id, list, show: attrs.show }) : m(NotFound));
    },
  },
  "/progress": { onmatch: async () => (await import("./pages/Progress.pug")).default, render },
  "/:path...": { onmatch: () => NotFound, render },
});
