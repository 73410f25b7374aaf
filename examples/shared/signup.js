// The sign-up model and its rules. The islands run them in the browser, and the server runs them again.
export const PASSES = [
  { id: "day", label: "One day", price: 40 },
  { id: "weekend", label: "Weekend", price: 70 },
  { id: "patron", label: "Patron", price: 150 },
];

export const WORKSHOPS = ["Letterpress", "Bookbinding", "Woodcut", "Marbling"];

export const blank = () => ({
  name: "",
  email: "",
  pass: "weekend",
  seats: 1,
  workshops: [],
  agreed: false,
});

export const rules = {
  name: {
    required: true,
    notblank: true,
    maxlength: 40,
    message: "Give a name of up to 40 characters.",
  },
  email: { required: true, type: "email", message: "Give an address such as you@example.org." },
  pass: { required: true, element: PASSES.map(({ id }) => id), message: "Choose a pass." },
  seats: { required: true, element: [1, 2, 3, 4, 5, 6], message: "Book 1 to 6 seats." },
  workshops: {
    _outer: { maxlength: 2, message: "There is time for two workshops at most." },
    element: WORKSHOPS,
  },
  agreed: { required: true, equalto: true, message: "Please agree to the studio rules." },
};

export const passOf = (signup) => PASSES.find(({ id }) => id === signup.pass);
