export interface Todo {
  id: number;
  text: string;
  done: boolean;
}

export interface List {
  id: string;
  title: string;
  color: string;
  todos: Todo[];
}

let lastId = 0;

export const newTodo = (text: string, done = false): Todo => ({ id: ++lastId, text, done });

export const countDone = (todos: Todo[]): number => todos.filter((todo) => todo.done).length;

/** Plain objects. The templates read and write them in place, and Mithril redraws after each event. */
export const lists: List[] = [
  {
    id: "launch",
    title: "Launch",
    color: "#5b4be0",
    todos: [
      newTodo("Sketch the pages", true),
      newTodo("Write the views in Pug", true),
      newTodo("Run pugm check", true),
      newTodo("Edit a template while this page is open"),
      newTodo("Ship it"),
    ],
  },
  {
    id: "home",
    title: "Home",
    color: "#0b8470",
    todos: [newTodo("Repot the fig", true), newTodo("Mend the gate"), newTodo("Bake rye bread")],
  },
  {
    id: "trip",
    title: "Trip",
    color: "#c8501e",
    todos: [
      newTodo("Book the night train", true),
      newTodo("Find a room by the harbour"),
      newTodo("Borrow a map"),
      newTodo("Pack light"),
    ],
  },
];
