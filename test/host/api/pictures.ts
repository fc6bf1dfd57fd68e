/** A sheet's shapes. The only kind that the add-in makes is a picture. */
import type { Picture } from "../book";
import { type HostObject, Refusal } from "../protocol";
import type { State } from "../state";
import { between, method, setter, shape, text } from "./shapes";

const png = shape<string>("a PNG in base64", (value) => /^iVBORw0KGgo[A-Za-z0-9+/]+=*$/.test(String(value)));
const points = between(0, 169_056);

export function shapes({ book }: State, sheetId: string): HostObject {
  const all = book.pictures(sheetId);
  const shapeOf = (picture: Picture): HostObject => ({
    type: "Shape",
    get: { Name: () => picture.name },
    set: {
      Name: setter(text, (name) => (picture.name = name)),
      AltTextDescription: setter(text, (description) => (picture.description = description)),
      Left: setter(points, (left) => (picture.left = left)),
      Top: setter(points, (top) => (picture.top = top)),
      Width: setter(points, (width) => (picture.width = width)),
      Height: setter(points, (height) => (picture.height = height)),
    },
    methods: { Delete: method([], () => void all.splice(all.indexOf(picture), 1)) },
  });
  return {
    type: "ShapeCollection",
    items: () => all.map(shapeOf),
    methods: {
      AddImage: method([png], (data) => {
        all.push({
          png: data,
          name: `Picture ${all.length + 1}`,
          description: "",
          left: 0,
          top: 0,
          width: 0,
          height: 0,
        });
        return shapeOf(all[all.length - 1]);
      }),
      GetItem: method([text], (name) => {
        const picture = all.find((own) => own.name === name);
        if (!picture) throw new Refusal("ItemNotFound");
        return shapeOf(picture);
      }),
      GetCount: method([], () => all.length),
    },
  };
}
