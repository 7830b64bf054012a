package e2e

import (
	"strings"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/xlsxgen"
)

func aWorkbookIsAllThatIsEdited(w workspace) {
	const (
		port = "terraform_data.port"
		move = "moved {\n  from = terraform_data.port[\"Library 4\"]\n  to = terraform_data.port[\"Hall 4\"]\n}\n"
	)
	buildings := "Name|Renamed from\nDC\nLibrary\nWard\nLab\nGym"
	ducts := "From|To|Distance (m)|Free ways\nDC|Library|300\nDC|Ward|100|9\nLibrary|Lab|50\nLab|Ward|400\nWard|Gym|20"
	rules := "loops: keep\navoid_full_links: true\ndefaults: {upgradable: false}\nsheets: {switches: Buildings, links: Ducts, existing_cables: Fibre register}\n"
	save := func(cores string) {
		w.write("rules.yaml", rules+cores)
		w.write("site.xlsx", xlsxgen.Workbook(
			xlsxgen.Sheet{Name: "Buildings", Rows: buildings},
			xlsxgen.Sheet{Name: "Ducts", Rows: ducts},
			xlsxgen.Sheet{Name: "Fibre register", Rows: "From|To|Port|Distance (m)|Route\nDC|Ward|7|100\nLibrary|Lab|4|50|Library > Lab"},
		))
	}
	config := site(`topology_files = ["site.xlsx", "rules.yaml"]` + "\nstrict = true")
	w.configure(config)

	save("existing_cores: [DC, Library]")
	w.costs(w.apply("create coreplan_network.site", "create "+port+"[DC 1]", "create "+port+"[DC 7]", "create "+port+"[Library 4]"), "120")

	buildings += "\nAnnex"
	ducts = strings.Replace(ducts, "100|9", "100|0", 1) + "\nWard|Annex|10"
	save("existing_cores: [DC, Library]")
	w.costs(w.apply("create "+port+"[Library 1]", updateSite), "460")

	buildings = strings.Replace(buildings, "Library", "Hall|Library", 1)
	ducts = strings.ReplaceAll(ducts, "Library", "Hall")
	save("existing_cores: [DC, Hall]")
	w.configure(config + move + strings.ReplaceAll(move, " 4", " 1"))
	w.costs(w.apply(updateSite), "0")

	save("existing_cores: [DC]\nforbidden_cores: [Hall]")
	retired := w.apply("create "+port+"[DC 2]", "create "+port+"[DC 3]", "create "+port+"[DC 4]", "delete "+port+"[Hall 1]", "delete "+port+"[Hall 4]", updateSite)
	w.costs(retired, "1410")
	w.says(retired, "Retired: 1 core, 2 cables.", true)
	testenv.MustEqual(w.t, "the cores", []string{"DC"}, retired.network.Cores, nil)
	w.isSettled()

	ducts = strings.Replace(ducts, "Gym|20", "Gym|90", 1)
	save("existing_cores: [DC]")
	w.fails("plan", "If the way was only measured again, save as_built, correct that distance in that text, and create the resource anew")
}
