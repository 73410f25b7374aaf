import type * as t from "@babel/types";
import type { Module } from "../generate/module.js";

export const annotate = (body: t.Statement[], _module: Module): t.Statement[] => body;
