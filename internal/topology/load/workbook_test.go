package load

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/xlsxgen"
)

// book takes a name and rows for each sheet. A name in brackets is a hidden sheet's.
func book(sheets ...string) []string {
	var all []xlsxgen.Sheet
	for i := 0; i < len(sheets); i += 2 {
		name := strings.Trim(sheets[i], "()")
		all = append(all, xlsxgen.Sheet{Name: name, Hidden: name != sheets[i], Rows: sheets[i+1]})
	}
	return []string{"w.xlsx", xlsxgen.Workbook(all...)}
}

const (
	ductHeader = "from|to|distance\n"
	ductSheet  = ductHeader + "a|b|5"
)

func TestSheetsAreReadAsTables(t *testing.T) {
	t.Parallel()
	const rules = "field_names: {name: Building, from: A, to: B, distance: Length}\nlink_filter: {status: '!old'}\ndistance_unit: m"
	mapped := book("Sites", "Our sites\n\n|Building|Upgrade cost ($)\n|a|1\n|b|2", "Ducts", "A|B|Length (km)|Status\na|b|1.234\na|b|0.1|old")
	netBox := book("Cables", "Device A|Device B|Length|Type\na|b|5 m|smf", "Devices", "name|upgrade_cost\na|1\nb|2")
	checkReadings(t, []reading{
		{"with a file of rules", "", append(mapped, "r.yaml", rules), "a$1 b<a:1234$2", ""},
		{"beside CSV", "", append(book("Ducts", ductSheet), "s.csv", "name,upgrade_cost\na,1\nb,2"), "a$1 b<a:5$2", ""},
		{"by its content", priced, []string{"w.csv", book("Ducts", ductSheet)[1]}, "a$1 b<a:5$1", ""},
		{"CSV under its name", priced, []string{"w.xlsx", ducts}, "a$1 b<a:5$1", ""},
		{"NetBox", "", netBox, "a$1 b<a:5$2", "w.xlsx:Cables!A1: this table does not say"},
		{"sheets are several files", priced, book("Sites", "name\na", "Ducts", ductSheet), "a$1 b<a:5$1", `w.xlsx:Ducts!B2: a link names "b", which no file lists.`},
		{"a hidden sheet", priced, book("(Old)", ductHeader+"a|b|1", "Ducts", ductSheet), "a$1 b<a:5$1", `w.xlsx: hidden sheets are passed over: "Old".`},
		{"a foreign sheet", priced, book("Read me", "Notes\n<c><f>NOW()</f></c>", "Ducts", ductSheet), "a$1 b<a:5$1", `passed over: "Read me".`},
		{"a column with no heading", priced, book("Ducts", ductSheet+"||x"), "a$1 b<a:5$1", `w.xlsx:Ducts!E1: these fields are not used where they stand, and are ignored: "(column E)"`},
		{"only hidden sheets", priced, book("(Ducts)", ductSheet), "w.xlsx: this workbook has no sheet that is not hidden.", "hidden"},
		{"only foreign sheets", priced, book("Notes", "hello", "Ducts", "A|B\na|b"), `w.xlsx:Ducts: the table has no header that coreplan knows. Its columns are "A", "B"`, ""},
		{"a row above the header", priced, book("Ducts", "b|c|2\n"+ductSheet), "w.xlsx:Ducts!A1: this looks like a row", ""},
	})
}

func TestCellsOfSheets(t *testing.T) {
	t.Parallel()
	const failed = `<c t="e"><f>X</f><v>#N/A</v></c>`
	uncalculated := xlsxgen.Parts(xlsxgen.Sheet{Name: "D", Rows: ductHeader + "a|b|<c><f>2+3</f><v>0</v></c>"})
	uncalculated["xl/workbook.xml"] = strings.Replace(uncalculated["xl/workbook.xml"], "</sheets>", `</sheets><calcPr fullCalcOnLoad="1"/>`, 1)
	checkReadings(t, []reading{
		{"a bad cell", priced, book("New ducts", ductHeader+"a|b|far"), `w.xlsx:'New ducts'!C2: the link from "a" to "b" has distance "far"`, ""},
		{"a number beside a decimal comma", priced, book("D", ductHeader+"a|b|1.234\na|c|2,5"), "a$1 b<a:1.234$1 c<a:2.5$1", ""},
		{"a price with three decimals", "", book("S", "name|upgrade_cost (EUR)\na|1.125"), "a$1.125", ""},
		{"a number settles no text", priced, book("D", ductHeader+"a|b|'1.234\na|c|2.5"), `w.xlsx:D!C2: the link from "a" to "b" has distance "1.234", which is ambiguous`, ""},
		{"a formula with no value", cheap, book("D", ductHeader+"a|b|<c><f>2+3</f><v/></c>"), "w.xlsx:D!C2: this formula has no stored value.", ""},
		{"a formula that was not calculated", priced, []string{"w.xlsx", xlsxgen.Zip(uncalculated)}, "a$1 b<a:0$1", "w.xlsx:D!C2: this formula stores 0"},
		{"an error for a name", priced, book("D", ductHeader+"a|"+failed+"|5"), `w.xlsx:D!B2: this cell shows the error "#N/A".`, ""},
		{"an error for a number", cheap, book("D", ductHeader+"a|b|"+failed), `w.xlsx:D!C2: the link from "a" to "b" has distance "#N/A"`, ""},
		{"an error that is not read", priced, book("D", "from|to|distance|x-note\na|b|5|"+failed), "a$1 b<a:5$1", ""},
	})
}

func TestFilesThatAreNoWorkbooks(t *testing.T) {
	t.Parallel()
	const compound = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	encrypted := compound + strings.Join(strings.Split("EncryptedPackage", ""), "\x00") + "\x00"
	whole := book("Ducts", ductSheet)[1]
	checkReadings(t, []reading{
		{"old", "", []string{"w.xls", compound}, "w.xls: this is an Excel 97-2003 workbook (.xls)", ""},
		{"encrypted", "", []string{"w.xlsx", encrypted}, "w.xlsx: this workbook is encrypted.", ""},
		{"without its end", "", []string{"w.xlsx", whole[:len(whole)/2]}, "w.xlsx: this file is damaged", ""},
		{"without its start", "", []string{"w.xlsx", "lost" + whole[4:]}, "w.xlsx: this workbook is damaged", ""},
		{"base64", "", []string{"f", "UEsDBBQAAAAI"}, "f: this is a workbook or an archive in base64.", ""},
		{"text", "format: xlsx", []string{"f", ducts}, "f: this is text, not a workbook.", ""},
		{"a zip of tables", "", []string{"a.zip", xlsxgen.Zip(map[string]string{"l.csv": ducts})}, `a.zip: this is a zip archive of "l.csv"`, ""},
	})
}

func TestTheSettingSheets(t *testing.T) {
	t.Parallel()
	const rules = priced + "existing_cores: [a]\n"
	const named = rules + "sheets: {links: [Ducts], existing_cables: Fibres}"
	const fibres = ductHeader + "b|a|1"
	const retired = "over a tenth longer than the 1 that was laid" // which shows that it was read as a cable
	checkReadings(t, []reading{
		{"not set", priced + "loops: keep", book("Ducts", ductSheet, "Fibres", fibres), "a$1 b<a:1$1", `all read as links, which new cables may run over: "Ducts", "Fibres".`},
		{"a register", named, book("Ducts", ductSheet, "Fibres", fibres), "a$0(existing) b<a:5$1", retired},
		{"a hidden one", named, book("Ducts", ductSheet, "(Fibres)", fibres), "a$0(existing) b<a:5$1", retired},
		{"the others", priced + "sheets: {links: Ducts}", book("Ducts", ductSheet, "(Old)", fibres, "Contacts", "name\nAnn"), "a$1 b<a:5$1", ""},
		{"a file", rules + "sheets: {existing_cables: f.csv}", []string{"l.csv", ducts, "f.csv", "From;To;Distance\nb;a;1,0"}, "a$0(existing) b<a:5$1", retired},
		{"a list", rules + "sheets: {existing_cables: f.json}", []string{"l.csv", ducts, "f.json", `[{"from": "a", "to": "b", "distance": 1}]`}, "a$0(existing) b<a:5$1", retired},
		{"a workbook", rules + "sheets: {existing_cables: w.xlsx}", append(book("Sheet1", fibres), "l.csv", ducts), "a$0(existing) b<a:5$1", retired},
		{"no sheet of a workbook", priced + "sheets: {links: l.csv}", append(book("Sheet1", fibres), "l.csv", ducts), "a$1 b<a:5$1", "this workbook adds nothing"},
		{"an argument wins", named + "\nexisting_cables: [{from: a, to: b}]", book("Ducts", ductSheet, "Fibres", fibres), "a$0(existing) b<a:5$1", ""},
		{"no such sheet", "sheets: {links: Duct}", book("Ducts", ductSheet), `args:1:17: sheets names "Duct", which is no sheet and no file. Use one of: "Ducts".`, ""},
		{"no such table", "sheets: {switches: Ducts}", book("Ducts", ductSheet), `args:1:20: sheets has "Ducts" under switches, but it holds no such table`, ""},
		{"no such list", "sheets: {cables: Ducts}", book("Ducts", ductSheet), `args:1:10: "cables" is not a list that a sheet can hold.`, ""},
		{"both", "sheets: {links: D, existing_cables: D}", book("D", ductSheet), `args:1:37: sheets has "D" under both links and existing_cables`, ""},
		{"a document", "sheets: {existing_cables: f.yaml}", []string{"f.yaml", "links: [{from: a, to: b}]"}, `args:1:27: sheets has "f.yaml" under existing_cables, but it is neither`, ""},
	})
}
