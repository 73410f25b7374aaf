import { mountAll } from "pugm/runtime";
import "../shared/theme.css";
import "../shared/signup.css";
import { blank, rules } from "../shared/signup.js";
import Signup from "./out/views/Signup.js";
import Ticket from "./out/views/Ticket.js";

mountAll({
  views: { Signup, Ticket },
  models: { Booking: { dataModel: blank(), validation: rules } },
  context: { emit: (name, booking) => console.log(name, JSON.stringify(booking)) },
});
