import { Declined } from "../../src/saved-model/declined";
import { at, type Dialog, type Entries, opened } from "./support";

/** Three routes, whose quantities D2:D4 are the variables. */
const ROUTES: Entries = {
  A1: [
    ["From", "To", "Cost", "Ship", "Size"],
    ["Leeds", "York", 2, 1, 10],
    ["Leeds", "Hull", 3, 2, 20],
    ["Derby", "York", 5, 4, "-"],
  ],
  "Jan!A1": "=Model!D2",
  "Feb!A1": "=2*Model!D3",
  "'Rate card'!A1": [
    ["York", 7],
    ["Hull", 9],
  ],
};
const DIALOG: Dialog = {
  variables: "D2:D4",
  objective: "H1",
  names: {
    Ship: "Model!$D$2:$D$4",
    Cost: "Model!$C$2:$C$4",
    Fee: "1.5",
    Spend: "SUMPRODUCT(Cost,Ship)",
    Loop: "Loop+1",
  },
  tables: [
    { name: "Routes", kind: "table", area: at("A1:F4"), columns: ["From", "To", "Cost", "Ship", "Size", "Line total"] },
  ],
};

/** The objective's three coefficients, and its constant if it has one. */
async function compiled(formula: string, more: Entries = {}) {
  const { model } = await opened({ ...ROUTES, H1: formula, ...more }, DIALOG);
  return [...model.costs, ...(model.constant ? [model.constant] : [])];
}

test.each<[string, number[], Entries?]>([
  ["=SUMPRODUCT(C2:C4,D2:D4)", [2, 3, 5]],
  ["=SUMPRODUCT(D2:D4,E2:E4)", [10, 20, 0]],
  ["=-(D2-2*D3)/4+D4*50%+7", [-0.25, 0.5, 0.5, 7]],
  ['=D2*2^3-D2^1+SUM(D3,D3,"2",TRUE)', [7, 2, 0, 3]],
  ["=SUM(D:D)", [1, 1, 1]],
  ["=SUM(Model!2:2)", [1, 0, 0, 12]],
  ['=SUMPRODUCT((A2:A4="leeds")*C2:C4*D2:D4)', [2, 3, 0]],
  ['=SUMPRODUCT(--(B2:B4<>"Hull"),D2:D4)', [1, 0, 1]],
  ["=SUMIF(A:A,A2,D:D)-SUMIF(B2:B4,B2,D2)", [0, 1, -1]],
  ['=SUMIF(C2:C4,">="&C3,Ship)', [0, 1, 1]],
  ['=SUMIF(A2:A4,"L*d?",Ship)+SUMIF(C2:C4,"5",Ship)', [1, 1, 1]],
  ['=SUMIFS(Ship,A2:A4,"Leeds",B2:B4,"<>York")', [0, 1, 0]],
  ["=SUMPRODUCT(SUMIF(B2:B4,'Rate card'!A1:A2,Ship),'Rate card'!B1:B2)", [7, 9, 7]],
  ["{=MMULT(TRANSPOSE(Cost),Ship)}", [2, 3, 5]],
  ["{=SUM(IF(ISNUMBER(E2:E4),E2:E4*Ship,0))}", [10, 20, 0]],
  ["{=SUM(IFERROR(E2:E4*Ship,0))}", [10, 20, 0]],
  ["=SUM(Ship*{1,2})", [3, 3, 3]],
  ["=AVERAGE(D2:D3)+PRODUCT(C4,D4)+SUBTOTAL(9,Ship)", [1.5, 1.5, 6]],
  ['=D2*FIND("e",A2,3)+D3*SEARCH("D?",A2)+INDIRECT(ADDRESS(4,4,4,TRUE,"Model"))', [3, 4, 1]],
  ["=NPV(1,Ship)", [0.5, 0.25, 0.125]],
  ['=INDEX(Ship,MATCH("Hull",B2:B4,0))+INDEX(A2:D4,3,4)', [0, 1, 1]],
  ["=SUM(INDEX(A2:D4,0,4))+SUM(D2:INDEX(Ship,2))", [2, 2, 1]],
  ["=D3*VLOOKUP(B3,'Rate card'!A:B,2,FALSE)+VLOOKUP(4,C2:D4,2)", [0, 10, 0]],
  ['=HLOOKUP("Ship",A1:E4,2,0)+_xlfn.XLOOKUP("York",B2:B4,Ship,0,0,-1)+LOOKUP(3,Cost,Ship)', [1, 1, 1]],
  ['=SUM(OFFSET(C2,1,1,2))+INDIRECT("D"&ROW()+1)', [1, 1, 1]],
  ['=SUM(_xlfn._xlws.FILTER(Ship,B2:B4="York"))', [1, 0, 1]],
  ["=IF(C2>2,MAX(Ship),CHOOSE(2,D2,D3))", [0, 1, 0]],
  ['=IF(D2="",0,D2*C2)+IF(D3>0,D3*C3,0)+IF(D4=0,0,D4)', [2, 3, 1]],
  ["=D2*ROUND(SQRT(C2),1)+D3*MAX(Cost)+COUNT(Ship)", [1.4, 5, 0, 3]],
  ["=Spend+Fee*SUM(Ship)", [3.5, 4.5, 6.5]],
  ["=_xlfn.LET(_xlpm.x,Ship*2,SUM(_xlpm.x))", [2, 2, 2]],
  ["=SUM(Jan:Feb!A1)+SUM((D2,D4))", [2, 2, 1]],
  ["=SUMPRODUCT(Routes[Cost],Routes[Ship])", [2, 3, 5]],
  ["=SUM(Routes[Line total])", [2, 3, 5], { "F2:F4": "=[@Cost]*Routes[[#This Row],[Ship]]" }],
  ["=SUM(F2:F4)", [4, 6, 10], { "F2:F4": "=Cost*Ship*$C$2" }],
  ["=F2+F4", [1, 1, 1], { "F2:F4": "=SUMIF(A$2:A$4,$A$2:$A$4,Ship)" }],
  ["=SUM(_xlfn.ANCHORARRAY(F2))+SUM(F2#)+F3", [4, 9, 10], { "F2:F4": "{=Cost*Ship}" }],
  ["=D2*G1", [42, 0, 0], { G1: { formula: "=MYSTERY(C2)", value: 42 } }],
  ["=VLOOKUP(3,C2:F4,2,0)", [0, 1, 0], { "F2:F4": '=IF(D2>1,"used","")' }],
])("compiles %s", async (formula, expected, more = {}) => {
  expect(await compiled(formula, more)).toEqual(expected);
});

test.each<[string, RegExp, Entries?]>([
  ["=SUM(F2:F4)", /^Model!F3 uses MAX on a variable cell, which is not linear/, { F3: "=MAX(D3,1)" }],
  ["=D2*D3", /^Model!H1 multiplies variable cells by one another/],
  ["=SUMPRODUCT(Ship,Ship)", /one another in SUMPRODUCT/],
  ['=SUMIF(Cost,"<1/2/2025",Ship)', /whose meaning depends on the region/],
  ["=1/D2", /divides by a variable cell/],
  ["=D2^2", /in a power/],
  ["=IF(D2>0,100,0)", /^Model!H1 uses IF on a variable cell/],
  ["=IF(D2>0,D3,0)", /uses IF on a variable cell/],
  ["=SUMPRODUCT((Ship>0)*Cost)", /tests a variable cell with >/],
  ['=SUMIF(Ship,">0",Cost)', /uses SUMIF to test variable cells/],
  ["=INDEX(Cost,D2)", /uses INDEX on a variable cell/],
  ["=STDEV(Ship)", /^Model!H1 uses STDEV/],
  ["=constructor(D2)", /uses CONSTRUCTOR/],
  ["=D2+G1", /is part of a circular reference/, { G1: "=G2", G2: "=H1" }],
  ["=D2+Model!#REF!", /^Model!H1 holds #REF!/],
  ["=D2*G1", /^Model!G1 holds #REF!/, { G1: { formula: "=#REF!A1", value: { error: "#REF!" } } }],
  ["=D2*G1", /The objective Model!H1 gives #N\/A, which comes from Model!G1/, { G1: { error: "#N/A" } }],
  ["=D2*[1]Rates!A1", /^Model!H1 refers to another file/],
  ["=D2*'C:\\My files\\[Rates.xlsx]Sheet 1'!A1", /refers to another file/],
  ["=D2*Gone!A1", /a sheet called "Gone"/],
  ["=D2*Nameless", /the name "Nameless", which is not defined/],
  ["=D2+Loop", /a name that refers to itself/],
  ["=SUMPRODUCT()+D2", /too few arguments/],
  ["=D2+)(", /could not be read/],
  [`=${"(".repeat(3000)}D2${")".repeat(3000)}`, /more than 200 deep/],
  [`=${"-".repeat(8000)}D2`, /more than 200 deep|could not be read/],
  ["=SUM(D2*SEQUENCE(100000,100000))", /past the limit of 60,000,000 steps/],
])("declines formula %#", async (formula, message, more = {}) => {
  const error = await compiled(formula, more).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Declined);
  expect(error.message).toMatch(message);
});

test("holds each formula to the value that the sheet shows", async () => {
  const showing = (value: number) => compiled("=F2", { F2: { formula: "=SUMPRODUCT(Cost,Ship)", value } });
  expect(await showing(28)).toEqual([2, 3, 5]);
  await expect(showing(27)).rejects.toThrow("Model!F2 shows 27, but its formula gives 28 here.");
});

test("takes a long chain of cells, a long sum, and a doubling at each step", async () => {
  expect(await compiled("=J20000", { J1: "=D2", "J2:J20000": "=J1+$D$3" })).toEqual([1, 19_999, 0]);
  expect(await compiled(`=D2${"+D4".repeat(2500)}`)).toEqual([1, 0, 2500]);
  expect(await compiled("=J41", { J1: "=D2", "J2:J41": "=J1+J1" })).toEqual([2 ** 40, 0, 0]);
});
