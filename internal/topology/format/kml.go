package format

import (
	"net/url"
	"path"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format/drawing"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

func looksLikeKML(in input, _ *document.Report) bool { return drawing.IsKML(in.text) }

func readKML(in input, report *document.Report) (record.Records, error) {
	if in.kml == nil {
		in.kml = new(drawing.KML)
		if err := in.kml.Parse(in.text, in.origin); err != nil {
			return record.Records{}, err
		}
	}
	const howToSave = "In Google Earth, right-click the folder under the link, choose Save Place As, and give coreplan that file."
	features, links := in.kml.Features(), in.kml.Links
	if len(features) == 0 && len(links) > 0 {
		return record.Records{}, document.Errorf(links[0].At, "this file only links to %s, and coreplan follows no link. %s", document.Quote(links[0].Target), howToSave)
	}
	if len(features) == 0 && !in.arguments.Several {
		return record.Records{}, document.Errorf(in.origin.Place(), "this file has no placemarks. In Google Earth, right-click the folder that holds the drawing, and choose Save Place As.")
	}
	records, err := readFeatures(features, nil, in, report)
	if len(links) > 0 {
		targets := make([]string, len(links))
		for i, link := range links {
			targets[i] = link.Target
		}
		records.LeaveOut(warning.LinkedFile, links[0].At, "what is in "+document.QuoteAll(targets)+", since no link to another file is followed", report)
	}
	return records, err
}

// namesEndingIn lists the files of an archive that have an extension, but for the shadows that macOS adds.
func namesEndingIn(extension string, files *archive.Archive) []string {
	return slices.DeleteFunc(slices.Clone(files.Names()), func(name string) bool {
		return !strings.EqualFold(path.Ext(name), extension) || strings.HasPrefix(path.Base(name), "._")
	})
}

func isKMZ(files *archive.Archive) bool { return len(namesEndingIn(".kml", files)) > 0 }

// unpackKMZ takes all the KML in an archive for one drawing, since GDAL gives each layer a file.
func unpackKMZ(files *archive.Archive, in input, report *document.Report) ([]input, error) {
	in.kml = &drawing.KML{}
	names := namesEndingIn(".kml", files)
	numbers := make(map[string]int, len(names))
	for i, name := range names {
		origin := in.origin
		if len(names) > 1 {
			origin = origin.Key(name)
		}
		numbers[archive.Key(name)] = i
		if err := unpackKML(in.kml, files, name, origin, report); err != nil {
			return nil, err
		}
	}
	in.kml.Connect(func(link drawing.NetworkLink) int {
		unescaped, _ := url.PathUnescape(link.Target) // which is empty if the target is no URL
		for _, target := range [...]string{link.Target, unescaped} {
			if i, isWithin := numbers[archive.Key(path.Join(path.Dir(names[link.From]), target))]; isWithin {
				return i
			}
		}
		return -1
	})
	return []input{in}, nil
}

func unpackKML(kml *drawing.KML, files *archive.Archive, name string, origin *document.Origin, report *document.Report) error {
	raw, err := files.Read(name)
	if err != nil {
		return err
	}
	text, err := document.DecodeText(raw, origin, report)
	if err != nil {
		return err
	}
	return kml.Parse(text, origin)
}
