/* Makes each figure of the page a map. Users' text reaches the page only as textContent. */

/** Pixels: how near a click must be, how wide a pin is, and how wide a printed page is. */
const REACH = 9, PIN = 21, PRINTED_WIDTH = 680;

/** The share of the view that is painted beyond each edge, so that a drag shows no blank. */
const BEYOND = 0.35;

function element(tag, className, text = "") {
    return Object.assign(document.createElement(tag), {className, textContent: text});
}

class ReportMap {
    constructor(data, page, shapesOf) {
        this.figure = document.querySelector(`figure[data-map="${CSS.escape(data.name)}"]`);
        this.overlays = data.overlays.map(overlay => new Overlay(overlay, shapesOf(overlay.shapes)));
        this.places = data.places.map(([pin, packed]) => ({pin, shapes: new Shapes(packed)}));
        this.home = this.overlays[0].bounds();
        this.open(data.grid);
        this.addPins();
        this.addControls(data.grid, page);
        this.addChoices();
        this.map.on("moveend", () => this.paint());
        this.map.on("click", event => this.inspect(event.latlng));
        this.map.on("mousemove", event => this.frame.classList.toggle("pointing", !!this.hit(event.latlng)));
        this.map.on("popupclose", () => this.halo.clearLayers());
        this.paint();
    }

    /** A base map's world is 256 pixels wide at zoom 0. Any other grid is given a place in one. */
    open({world: [west, north, step] = [0.5, 0.5, 2 ** -32], metres}) {
        const across = this.home.getEast() - this.home.getWest(), down = this.home.getNorth() - this.home.getSouth();
        this.frame = this.figure.querySelector(".map");
        this.frame.replaceChildren();
        this.frame.style.aspectRatio = Math.max(1.3, Math.min(1.9, across / down || 2));
        this.stepAtZero = 256 * step;
        const crs = L.extend({}, L.CRS.Simple, {
            transformation: L.transformation(256 * step, 256 * west, 256 * step, 256 * north),
            distance: (a, b) => metres * L.CRS.Simple.distance(a, b),
        });
        this.map = L.map(this.frame, {
            crs, zoomSnap: 0, wheelPxPerZoomLevel: 40, maxZoom: Math.log2(4 / this.stepAtZero), scrollWheelZoom: false,
        });
        this.goHome();
        this.map.setMinZoom(Math.min(this.map.getZoom(), this.map.getBoundsZoom(this.overlays[0].shapes.bounds(this.overlays[0].shapes.features))) - 2);
        // The wheel scrolls the page until the map is chosen.
        this.map.on("click dragstart focus", () => this.map.scrollWheelZoom.enable());
        this.frame.addEventListener("mouseleave", () => this.map.scrollWheelZoom.disable());
        this.canvas = element("canvas", "");
        this.picture = L.svgOverlay(this.canvas, this.home).addTo(this.map);
        // Under the lines, so that they keep their colours.
        this.map.createPane("halo").style.zIndex = 350;
        this.halo = L.layerGroup().addTo(this.map);
    }

    goHome() {
        this.map.fitBounds(this.home, {padding: [28, 28], animate: false});
    }

    get scale() {
        return this.stepAtZero * 2 ** this.map.getZoom();
    }

    paint(density = devicePixelRatio, beyond = BEYOND) {
        const size = this.map.getSize(), margin = size.multiplyBy(beyond).round();
        const corner = this.map.containerPointToLatLng(margin.multiplyBy(-1));
        const view = {left: corner.lng, top: corner.lat, scale: this.scale, width: size.x + 2 * margin.x, height: size.y + 2 * margin.y};
        // What the network fills of the picture tells how crowded its lines are.
        view.filled = Math.min(view.width, Math.max(size.x, (this.home.getEast() - this.home.getWest()) * view.scale))
            * Math.min(view.height, Math.max(size.y, (this.home.getNorth() - this.home.getSouth()) * view.scale));
        this.canvas.width = Math.round(view.width * density);
        this.canvas.height = Math.round(view.height * density);
        const pen = this.canvas.getContext("2d");
        pen.scale(density, density);
        this.overlays.forEach(overlay => overlay.paint(pen, view));
        this.spreadPins(pen, margin);
        this.picture.setBounds(L.latLngBounds(corner, this.map.containerPointToLatLng(size.add(margin))));
        // Paper gets the same view, made smaller.
        this.frame.style.setProperty("--width", size.x + "px");
        this.frame.style.setProperty("--height", size.y + "px");
        this.frame.style.setProperty("--printed", PRINTED_WIDTH / size.x);
    }

    addPins() {
        this.pins = this.places.filter(place => place.pin && place.shapes.features.length).map(place => {
            const label = element("span", "pin", place.pin);
            const at = ReportMap.middle(place.shapes);
            L.marker(at, {icon: L.divIcon({html: label, className: "", iconSize: [0, 0]})})
                .on("click keypress", () => this.mark(place))
                .addTo(this.map);
            return {label, at};
        });
    }

    /** Each pin stands clear of its place and of the other pins, at the end of a leader. */
    spreadPins(pen, margin) {
        const places = this.pins.map(pin => this.map.latLngToContainerPoint(pin.at));
        const taken = [...places];
        const inside = L.bounds([PIN / 2, PIN / 2], this.map.getSize().subtract([PIN / 2, PIN / 2]));
        pen.setLineDash([]);
        pen.strokeStyle = "#1c2733";
        pen.lineWidth = 0.8;
        pen.beginPath();
        places.forEach((place, index) => {
            // Along a sunflower's spiral, whose turns never line up.
            const offsets = Array.from({length: 400}, (unused, turn) =>
                L.point(Math.cos(2.4 * turn - 0.8), Math.sin(2.4 * turn - 0.8)).multiplyBy(PIN + turn / 3));
            const isFree = spot => (inside.contains(spot) || !inside.contains(place)) && taken.every(other => other.distanceTo(spot) >= PIN - 0.5);
            const offset = offsets.find(each => isFree(place.add(each))) ?? L.point(0, 0);
            taken.push(place.add(offset));
            Object.assign(this.pins[index].label.style, {left: offset.x + "px", top: offset.y + "px"});
            pen.moveTo(margin.x + place.x, margin.y + place.y);
            pen.lineTo(margin.x + place.x + offset.x, margin.y + place.y + offset.y);
        });
        pen.stroke();
    }

    addControls(grid, page) {
        this.map.attributionControl.setPrefix(false);
        if (grid.metres) L.control.scale({metric: !page.feet, imperial: page.feet, maxWidth: 160}).addTo(this.map);
        const home = element("button", "home", "Reset view");
        home.addEventListener("click", () => this.goHome());
        this.addControl(home);
        if (grid.world) this.offerBaseMap(...page.tiles);
    }

    addControl(content) {
        const control = L.control({position: "topright"});
        L.DomEvent.disableClickPropagation(content);
        control.onAdd = () => content;
        control.addTo(this.map);
    }

    /** Nothing is fetched until the box is ticked. */
    offerBaseMap(address, credit) {
        const tiles = L.tileLayer(address, {
            attribution: element("span", "", credit).innerHTML, maxNativeZoom: 19, maxZoom: 40, minZoom: -40, minNativeZoom: 0, opacity: 0.6,
        });
        const box = Object.assign(element("input", ""), {type: "checkbox", autocomplete: "off"});
        const label = Object.assign(element("label", "base-map", " Base map"), {title: "Its server will learn where you are looking."});
        const fault = element("span", "fault");
        label.prepend(box);
        label.append(fault);
        tiles.on("loading remove", () => (fault.textContent = ""));
        tiles.on("tileerror", () => (fault.textContent = ": some tiles did not come"));
        box.addEventListener("change", () => (box.checked ? tiles.addTo(this.map) : tiles.remove()));
        this.addControl(label);
    }

    /** A row of buttons above the map, for a layer with several colourings. */
    addChoices() {
        this.figure.querySelectorAll(".legends").forEach(({children}, index) => {
            const legends = [...children];
            const buttons = legends.map(legend => element("button", "", legend.firstChild.textContent));
            const choose = chosen => {
                legends.forEach((legend, i) => (legend.hidden = i !== chosen));
                buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
                this.overlays[index].colour(chosen);
            };
            buttons.forEach((button, i) => button.addEventListener("click", () => {
                choose(i);
                this.paint();
            }));
            if (legends.length > 1) {
                choose(0);
                this.figure.insertBefore(element("div", "choices"), this.frame).append(...buttons);
            }
        });
    }

    hit({lng, lat}) {
        return [...this.overlays].reverse()
            .map(overlay => ({overlay, feature: overlay.nearest(lng, lat, REACH / this.scale)}))
            .find(({feature}) => feature !== undefined);
    }

    inspect(at) {
        const {overlay, feature} = this.hit(at) ?? {};
        if (overlay) {
            const [colour, , label] = overlay.symbols[overlay.classes[feature]];
            const heading = element("p", "keyed", label);
            heading.prepend(element("span", "swatch"));
            heading.firstChild.style.background = colour;
            this.tell(at, overlay.shapes.lines([feature]), heading, overlay.details(feature));
        }
    }

    /** Brings a row's place into view, with enough around it to tell where that is. */
    find(place) {
        const whole = this.map.getBoundsZoom(this.home);
        const near = Math.max(whole, Math.min(whole + 8, Math.log2(0.5 / this.stepAtZero)));
        this.map.fitBounds(place.shapes.bounds(place.shapes.features), {padding: [90, 90], maxZoom: near, animate: false});
        this.figure.scrollIntoView({block: "nearest"});
        this.mark(place);
    }

    /** A place tells what its row does. */
    mark(place) {
        const at = ReportMap.middle(place.shapes);
        if (!place.row) return this.inspect(L.latLng(at));
        const headings = place.row.closest("table").tHead.rows[0].cells;
        const lines = [...place.row.cells].map((cell, i) => [headings[i].textContent, cell.textContent]);
        this.tell(at, place.shapes.lines(place.shapes.features), "", lines.filter(([label]) => label));
    }

    tell(at, lines, heading, details) {
        const content = element("div", "told");
        const list = element("dl", "");
        details.filter(([, text]) => text).forEach(([label, text]) => list.append(element("dt", "", label), element("dd", "", text)));
        content.append(heading, list);
        this.map.openPopup(content, at, {maxWidth: 340, maxHeight: this.map.getSize().y - 70});
        // A point is a line of no length, whose round ends make a dot.
        const stroked = lines.map(line => (line.length > 1 ? line : [line[0], line[0]]));
        L.polyline(stroked, {pane: "halo", color: "#c000ff", opacity: 0.3, weight: 16, interactive: false, smoothFactor: 0}).addTo(this.halo);
    }

    /** Halfway along the first line, as [y, x]. */
    static middle(shapes) {
        const line = shapes.lines(shapes.features.slice(0, 1))[0];
        const spans = line.slice(1).map((to, i) => Math.hypot(to[0] - line[i][0], to[1] - line[i][1]));
        let left = spans.reduce((sum, span) => sum + span, 0) / 2;
        for (const [i, span] of spans.entries()) {
            if (span > 0 && left <= span) return line[i].map((from, axis) => from + ((line[i + 1][axis] - from) * left) / span);
            left -= span;
        }
        return line[0];
    }
}

const page = JSON.parse(document.getElementById("maps").textContent);
const unpacked = [];
const maps = new Map(page.maps.map(data =>
    [data.name, new ReportMap(data, page, index => (unpacked[index] ??= new Shapes(page.shapes[index])))]));

document.querySelectorAll("tr[data-place]").forEach(row => {
    const [name, index] = row.dataset.place.split("/");
    const place = maps.get(name)?.places[index];
    if (place?.shapes.features.length) {
        place.row = row;
        Object.assign(row, {tabIndex: 0, title: "Show on the map"});
        // Someone who is selecting text to copy does not want to be taken away from it.
        row.addEventListener("click", () => getSelection().isCollapsed && maps.get(name).find(place));
        row.addEventListener("keydown", event => event.key === "Enter" && maps.get(name).find(place));
    }
});
addEventListener("beforeprint", () => maps.forEach(map => map.paint(3, 0)));
addEventListener("afterprint", () => maps.forEach(map => map.paint()));
