/* global $state */
import { flushSync, mount, unmount } from "svelte";
import Table from "./Table.svelte";
import RowTable from "./RowTable.svelte";
import CheckboxTable from "./CheckboxTable.svelte";
import Form from "./Form.svelte";
import Dashboard from "./Dashboard.svelte";

const views = { Table, RowTable, CheckboxTable, Form, Dashboard };

export function start(view, root, plain) {
  const data = $state(plain);
  const app = mount(views[view], { target: root, props: { data } });
  return { data, draw: () => flushSync(), stop: () => unmount(app) };
}
