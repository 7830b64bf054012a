// Lists what is wrong with the layout of the open page.
(() => {
  const flaws = []
  const all = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility())
  const root = document.documentElement
  const overflows = e => e.scrollWidth > e.clientWidth + 1

  if (document.querySelector("script, img, link, iframe, object, [src], [onerror]")) flaws.push("it has an element that runs or loads")
  if (!document.title.startsWith("Core plan")) flaws.push(`its title is ${document.title}`)
  if (overflows(root)) flaws.push(`it is ${root.scrollWidth} pixels wide`)

  // Paper cannot scroll, and nobody should have to scroll for a price.
  for (const pane of all(matchMedia("print").matches ? ".pane" : "#bill .pane, .map .pane")) {
    if (overflows(pane)) flaws.push(`${pane.closest("section").id} is cut off`)
  }

  // The widths of names are reckoned without a font, so hold them against a real one.
  for (const halo of all(".map .halo")) {
    const room = halo.getBBox()
    const text = halo.nextElementSibling
    const picture = halo.ownerSVGElement.viewBox.baseVal
    const isScaledDown = halo.ownerSVGElement.clientWidth < picture.width // hinting then distorts the widths
    if (!isScaledDown && text.getComputedTextLength() > room.width) flaws.push(`${text.textContent} is wider than its room`)
    if (room.x < 0 || room.x + room.width > picture.width) flaws.push(`${text.textContent} is off the map`)
  }
  return flaws.slice(0, 10)
})()
