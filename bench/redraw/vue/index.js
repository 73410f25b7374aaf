import { createApp, nextTick, reactive } from "vue";
import Table from "./Table.vue";
import RowTable from "./RowTable.vue";
import CheckboxTable from "./CheckboxTable.vue";
import Form from "./Form.vue";
import Dashboard from "./Dashboard.vue";

const views = { Table, RowTable, CheckboxTable, Form, Dashboard };

export function start(view, root, plain) {
  const data = reactive(plain);
  const app = createApp(views[view], { data });
  app.mount(root);
  return { data, draw: () => nextTick(), stop: () => app.unmount() };
}
