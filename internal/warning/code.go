// Package warning declares the code of each kind of warning.
//
// Warnings share a code if they share a remedy. Users list codes in ignore_warnings and in their policies,
// so a released name stays. The reference's list is generated from these declarations.
package warning

// Code is a kind of warning.
type Code uint8

// The codes.
const (
	NotUTF8 Code = iota
	UnusedFile
	MissingPage
	LinkedFile
	DamagedWorkbook
	HiddenSheet
	UnknownSheet
	SeveralLinkSheets
	TitleLine
	QuotedRows
	HiddenRow
	RowLeftOut
	UncalculatedFormula

	IgnoredField
	MisspeltField
	MisplacedField
	RepeatedField
	UnusedFieldName
	UnknownMark
	UnknownUnit
	ConflictingUnits
	MixedCurrencies
	AmbiguousNumber
	RoundedValues
	BlankPrice
	BlankLoad
	UnusedLoad
	UnusedMaxLoad
	UnusedTrunkTypes
	UnsharedCables
	UnreadLabel
	UnknownCode

	FilteredOut
	FilterNearMiss
	UnlistedSwitch
	SimilarNames
	CabledManholes
	UnlinkedSwitch
	CableLeftOut
	UntypedCable
	UnknownPortKind
	UnmappedDistance
	ParallelLinks

	ShapeLeftOut
	OutlineLeftOut
	ClosedLine
	StrayLine
	CrossingLines
	UntickedFeature
	IdleFeature
	UnreadDescription
	WideSnap
	SharedVertex
	ShortLink
	TinyDistances
	TinyLines
	StraySwitch
	ZeroCoordinates

	DepartedSwitch
	RetiredCable
	UnreadCable
	UnknownCableType
	DepartedPaidLink
	PartialBuiltPlan
	UnlimitedCore
	MovedPort
	UnreadBuiltPlan
	ForgottenPlan

	CoreAtPassivePoint
	CoreOutOfService
	PlannedCable
	CoresApart
	OverfullLink
	SharedTrench
	DoubleTrench
	UntriedRoutes

	// Count is the number of codes.
	Count
)

// Declaration is a code's name, and in Markdown what it means and what to do about it.
type Declaration struct{ Name, Meaning, Remedy string }

var declarations = [Count]Declaration{
	NotUTF8:             {"not-utf8", "A file is read as Windows-1252.", "Save it as UTF-8."},
	UnusedFile:          {"unused-file", "A file adds nothing.", "Check that it is the right one, or leave it out."},
	MissingPage:         {"missing-page", "A server's reply seems to be cut short.", "Save all its pages."},
	LinkedFile:          {"linked-file", "KML links to another file, which is not read.", "Give that file too."},
	DamagedWorkbook:     {"damaged-workbook", "A part of a workbook, such as its styles, cannot be read.", "Save it anew in Excel or LibreOffice."},
	HiddenSheet:         {"hidden-sheet", "A hidden sheet is passed over.", "Unhide it if it should count."},
	UnknownSheet:        {"unknown-sheet", "A sheet has no header that coreplan knows.", "Map its headings with `field_names`."},
	SeveralLinkSheets:   {"several-link-sheets", "Several sheets of a workbook are read as links, and one may be a register of cables.", "Say what each holds in `sheets`."},
	TitleLine:           {"title-line", "A full line above the header is taken for a title.", "Move it below the header if it is a row."},
	QuotedRows:          {"quoted-rows", "A quoted cell runs over lines that look like rows.", "Remove the stray quote."},
	HiddenRow:           {"hidden-row", "A hidden or struck-out row is read.", "Delete it, or filter it out."},
	RowLeftOut:          {"row-left-out", "A row of links has neither end.", "Give it its ends if it is a link."},
	UncalculatedFormula: {"uncalculated-formula", "A formula's stored 0 may never have been calculated.", "Recalculate the workbook."},

	IgnoredField:     {"ignored-field", "A field is not read, and may be a typo.", "Correct it, map it with `field_names`, or list it in `ignore_fields`."},
	MisspeltField:    {"misspelt-field", "A key in a description, a link's labels or `built_plan` is nearly one that coreplan reads.", "Correct it."},
	MisplacedField:   {"misplaced-field", "A field stands where it has no effect.", "Move it."},
	RepeatedField:    {"repeated-field", "A link has two different values for one field.", "Remove one."},
	UnusedFieldName:  {"unused-field-name", "No file has a name that `field_names` gives.", "Check its spelling."},
	UnknownMark:      {"unknown-mark", "A mark in the column for `core_uplinks` is not known.", "Add it to `field_names`."},
	UnknownUnit:      {"unknown-unit", "A format or a heading shows a unit that is not known.", "Convert the column."},
	ConflictingUnits: {"conflicting-units", "A cell's format and its heading show different units.", "Correct one."},
	MixedCurrencies:  {"mixed-currencies", "Number formats show different currencies.", "Give all prices in one."},
	AmbiguousNumber:  {"ambiguous-number", "A number such as `1,234` is read by the decimal mark of other fields.", "Write it without a separator of thousands."},
	RoundedValues:    {"rounded-values", "A field is rounded, since exact totals could overflow.", "Round it yourself."},
	BlankPrice:       {"blank-price", "Some switches have no `upgrade_cost`, where others do.", "Give them one, or a default of 0."},
	BlankLoad:        {"blank-load", "Some switches have no `load`, where others do.", "Give them one, or a default of 0."},
	UnusedLoad:       {"unused-load", "`load` is not read.", "Set a `max_load`, or list it in `ignore_fields`."},
	UnusedMaxLoad:    {"unused-max-load", "`max_load` limits nothing.", "Give the switches a `load`."},
	UnusedTrunkTypes: {"unused-trunk-types", "The plan has no trunks for `trunk_types`.", "Set `gateway_uplinks`."},
	UnsharedCables:   {"unshared-cables", "`spare_fibres`, `splice_cost` or `closure_cost` is not read.", "Set `shared_cables`, or remove it."},
	UnreadLabel:      {"unread-label", "A link's `label` is no text, or it has two.", "Give it one text."},
	UnknownCode:      {"unknown-code", "`ignore_warnings` has a code that this release lacks.", "Correct it."},

	FilteredOut:      {"filtered-out", "A filter leaves out values that it does not name.", "Add each value to the filter, with or without a `!`."},
	FilterNearMiss:   {"filter-near-miss", "A filter keeps a value that is nearly one that it drops.", "Add it with a `!`, or list the values that stay."},
	UnlistedSwitch:   {"unlisted-switch", "A link names a switch that no file lists.", "List it, or set `unlisted_switches`."},
	SimilarNames:     {"similar-names", "A manhole's name is nearly another name.", "Write it in one way."},
	CabledManholes:   {"cabled-manholes", "A list of manholes would get cables.", "Name them in `passive_switches`."},
	UnlinkedSwitch:   {"unlinked-switch", "A device or a node with no link is left out.", "Give it a link if it should count."},
	CableLeftOut:     {"cable-left-out", "An inventory's cables are left out, such as those for power.", "Check that none is a link."},
	UntypedCable:     {"untyped-cable", "An inventory's cable has no type, so it may be for power.", "Export the types."},
	UnknownPortKind:  {"unknown-port-kind", "An export does not tell consoles and panels from switches.", "Filter them out, or use the API's reply."},
	UnmappedDistance: {"unmapped-distance", "No link of a lab has a distance, but some have other fields.", "Map the distance with `field_names`."},
	ParallelLinks:    {"parallel-links", "Parallel links are no diverse routes.", "Put a passive point on one."},

	ShapeLeftOut:      {"shape-left-out", "A shape is neither a point nor a line.", "Redraw it if it should count."},
	OutlineLeftOut:    {"outline-left-out", "An outline, such as that of a building, is left out.", "Give its centroid if it is a switch."},
	StrayLine:         {"stray-line", "Lines that lead to no switch are left out.", "Join them to the rest if cables should run there."},
	CrossingLines:     {"crossing-lines", "`coreplan validate` finds priced lines that cross without meeting.", "Give both a vertex there, unless one is a bridge."},
	ClosedLine:        {"closed-line", "A line from a point to itself is left out.", "Split it if it should count."},
	UntickedFeature:   {"unticked-feature", "An unticked feature counts.", "Filter on `visibility`."},
	IdleFeature:       {"idle-feature", "A feature that is not in use counts.", "Filter on `status`."},
	UnreadDescription: {"unread-description", "A value in a KML description makes no sense, and is passed over.", "Correct the description."},
	WideSnap:          {"wide-snap", "Snapping crosses a gap of over 10 m at no cost.", "Use `drop_distance` for it."},
	SharedVertex:      {"shared-vertex", "Lines that share a vertex are taken not to meet.", "Set `loops` to `keep`."},
	ShortLink:         {"short-link", "A link is shorter than the straight line between its ends.", "Check its distance, its unit and the coordinates."},
	TinyDistances:     {"tiny-distances", "Most bare distances are too small to be metres.", "Set `distance_unit`."},
	TinyLines:         {"tiny-lines", "Most drawn lines have a distance that is far too small, as one in degrees is.", "Ignore that field, so that they are measured."},
	StraySwitch:       {"stray-switch", "A switch lies far from the others.", "Check its coordinates."},
	ZeroCoordinates:   {"zero-coordinates", "A switch lies at 0, 0.", "Correct the coordinates, or leave them blank."},

	DepartedSwitch:   {"departed-switch", "A switch of the built plan has left the network.", "If it was only renamed, give it `renamed_from`."},
	RetiredCable:     {"retired-cable", "A built cable or trunk no longer fits its way, and is retired.", "If it is still whole, correct the network or the built plan."},
	UnreadCable:      {"unread-cable", "A row of `existing_cables` is no cable to a core, or is one too many, and is left out.", "List its core in `existing_cores`, or remove the row."},
	UnknownCableType: {"unknown-cable-type", "A built cable has a type that the catalogue lacks, so its reach is not checked.", "Add the type, at a price that keeps it from being bought."},
	DepartedPaidLink: {"departed-paid-link", "A link that was paid for, or whose spare fibres were counted, is no link now.", "List its parts in `paid_links` or `spare_fibres`."},
	PartialBuiltPlan: {"partial-built-plan", "The built plan lacks a result that the rules need.", "Save `as_built`."},
	UnlimitedCore:    {"unlimited-core", "An existing core lacks a limit that the models have.", "Give it that limit, or its model."},
	MovedPort:        {"moved-port", "A built cable's port is above its core's `ports`.", "Raise `ports` if the core has that port."},
	UnreadBuiltPlan:  {"unread-built-plan", "The `built_plan` of `coreplan_network` has changed, but is read only on creation.", "Replace the resource, or remove the argument."},
	ForgottenPlan:    {"forgotten-plan", "`coreplan_network` is destroyed, and forgets what is built.", "Save `as_built` first."},

	CoreAtPassivePoint: {"core-at-passive-point", "The plan puts a core at a passive point with no price.", "Give it a price, or `upgradable: false`."},
	CoreOutOfService:   {"core-out-of-service", "The plan upgrades a device that is offline or being decommissioned.", "Forbid it."},
	PlannedCable:       {"planned-cable", "The plan runs over a cable that is only planned.", "Filter on `status`."},
	CoresApart:         {"cores-apart", "A core has no free or paid way to a gateway.", "Set `gateway_uplinks`."},
	OverfullLink:       {"overfull-link", "A link gets more cables than its `free_ways`.", "Make room in it, or if it has none, set `avoid_full_links`."},
	SharedTrench:       {"shared-trench", "Two diverse routes are drawn within 3 m of each other.", "Draw one trench as one line."},
	DoubleTrench:       {"double-trench", "The plan pays for two links that run within 3 m of each other.", "Draw one trench as one line."},
	UntriedRoutes:      {"untried-routes", "A switch has too many equally short pairs of diverse routes to try.", "Give the links their measured distances."},
}

// Declaration is all that is declared about c.
func (c Code) Declaration() Declaration { return declarations[c] }

func (c Code) String() string { return declarations[c].Name }

// Names yields the name of each code, in order.
func Names(yield func(string) bool) {
	for c := range Count {
		if !yield(c.String()) {
			return
		}
	}
}
