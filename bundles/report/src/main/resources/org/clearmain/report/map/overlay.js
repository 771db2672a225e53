/* Unpacks a map's layers, paints them on a canvas and finds the feature at a point. Coordinates are steps of the grid. */

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PIXELS_PER_MILLIMETRE = 96 / 25.4;

/** The numbers that Packed.java wrote. */
function unpack(text) {
    const values = new Uint8Array(128);
    [...DIGITS].forEach((digit, value) => (values[digit.charCodeAt(0)] = value));
    const numbers = new Float64Array(text.length);
    let count = 0, bits = 0, weight = 1;
    for (let i = 0; i < text.length; i++) {
        const digit = values[text.charCodeAt(i)];
        bits += (digit & 31) * weight;
        weight *= 32;
        if (digit < 32) {
            numbers[count++] = bits % 2 ? (1 - bits) / 2 : bits / 2;
            bits = 0;
            weight = 1;
        }
    }
    return numbers.subarray(0, count);
}

/** Points and lines, as Grid.java packed them. They stay in one array, with each vertex made absolute. */
class Shapes {
    constructor(text) {
        const all = (this.all = unpack(text));
        this.starts = [];
        this.boxes = [];
        for (let at = 0, x = 0, y = 0; at < all.length; ) {
            let left = Infinity, top = Infinity, right = -Infinity, bottom = -Infinity;
            this.starts.push(at);
            for (let parts = all[at++]; parts > 0; parts--) {
                for (let vertices = all[at++]; vertices > 0; vertices--, at += 2) {
                    all[at] = x += all[at];
                    all[at + 1] = y += all[at + 1];
                    left = Math.min(left, x);
                    top = Math.min(top, y);
                    right = Math.max(right, x);
                    bottom = Math.max(bottom, y);
                }
            }
            this.boxes.push(left, top, right, bottom);
        }
        this.features = this.starts.map((start, feature) => feature).filter(feature => all[this.starts[feature]] > 0);
    }

    /** Gives a visitor the indices of the first and the last x of each of a feature's parts. */
    eachPart(feature, visitor) {
        let at = this.starts[feature];
        for (let parts = this.all[at++]; parts > 0; parts--) {
            const end = at + 1 + 2 * this.all[at];
            visitor(at + 1, end - 2);
            at = end;
        }
    }

    /** Each part as a list of [y, x], which is how Leaflet takes a place. */
    lines(features) {
        const lines = [];
        features.forEach(feature => this.eachPart(feature, (first, last) => {
            const line = [];
            for (let i = first; i <= last; i += 2) line.push([this.all[i + 1], this.all[i]]);
            lines.push(line);
        }));
        return lines;
    }

    bounds(features) {
        const boxes = this.boxes;
        const extreme = (side, pick) => features.reduce((best, each) => pick(best, boxes[4 * each + side]), boxes[4 * features[0] + side]);
        return L.latLngBounds([extreme(1, Math.min), extreme(0, Math.min)], [extreme(3, Math.max), extreme(2, Math.max)]);
    }

    within(left, top, right, bottom) {
        const boxes = this.boxes;
        return this.features.filter(each =>
            boxes[4 * each] <= right && boxes[4 * each + 1] <= bottom && boxes[4 * each + 2] >= left && boxes[4 * each + 3] >= top);
    }

    distance(feature, point) {
        const vertex = i => L.point(this.all[i], this.all[i + 1]);
        let least = Infinity;
        this.eachPart(feature, (first, last) => {
            for (let i = first; i <= last; i += 2) {
                least = Math.min(least, L.LineUtil.pointToSegmentDistance(point, vertex(Math.max(first, i - 2)), vertex(i)));
            }
        });
        return least;
    }
}

/** A layer, as Overlay.java describes it. */
class Overlay {
    /** With so many pixels to each, lines can be told apart at their full width. */
    static UNCROWDED = 400;

    /** Round ends and bends are costly, and with more lines than this they are too small to see. */
    static FINELY_DRAWN = 2000;

    /** A canvas strokes many short paths far faster than one long one. */
    static BATCH = 64;

    constructor(data, shapes) {
        this.shapes = shapes;
        this.data = data;
        this.dashed = unpack(data.dashed);
        this.colour(0);
    }

    colour(index) {
        this.symbols = this.data.colourings[index].symbols;
        this.classes = unpack(this.data.colourings[index].classes);
    }

    /** Of the features that have a class, or of all if none has. */
    bounds() {
        const classed = this.shapes.features.filter(feature => this.classes[feature] > 0);
        return this.shapes.bounds(classed.length ? classed : this.shapes.features);
    }

    /** Takes the grid's left and top, the pixels to a step, and the size in pixels. The worst class is painted last. */
    paint(pen, view) {
        const margin = 10 / view.scale;
        const visible = this.shapes.within(view.left - margin, view.top - margin,
            view.left + view.width / view.scale + margin, view.top + view.height / view.scale + margin);
        // Lines thin as a view fills with them, or a city would be one blot.
        const weight = Math.max(0.25, Math.min(1.2, Math.sqrt(view.filled / visible.length / Overlay.UNCROWDED)));
        const isFine = visible.length < Overlay.FINELY_DRAWN;
        const groups = this.symbols.flatMap(() => [[], []]);
        visible.forEach(feature => groups[2 * this.classes[feature] + (this.dashed[feature] || 0)].push(feature));
        groups.forEach((features, group) => {
            const [colour, size] = this.symbols[group >> 1];
            const width = Math.max(0.5, size * PIXELS_PER_MILLIMETRE * weight);
            pen.strokeStyle = pen.fillStyle = colour;
            pen.lineWidth = width;
            pen.lineCap = isFine && group % 2 === 0 ? "round" : "butt";
            pen.lineJoin = isFine ? "round" : "bevel";
            pen.setLineDash(group % 2 ? [Math.max(4, 2.5 * width), Math.max(2, width)] : []);
            for (let i = 0; i < features.length; i += Overlay.BATCH) {
                this.stroke(pen, view, features.slice(i, i + Overlay.BATCH));
            }
        });
    }

    stroke(pen, {left, top, scale}, features) {
        const all = this.shapes.all;
        const dots = new Path2D();
        const radius = 1.5 * pen.lineWidth;
        pen.beginPath();
        features.forEach(feature => this.shapes.eachPart(feature, (first, last) => {
            let x = (all[first] - left) * scale, y = (all[first + 1] - top) * scale;
            if (first === last) {
                dots.moveTo(x + radius, y);
                dots.arc(x, y, radius, 0, 2 * Math.PI);
            }
            pen.moveTo(x, y);
            for (let i = first + 2; i <= last; i += 2) {
                const nextX = (all[i] - left) * scale, nextY = (all[i + 1] - top) * scale;
                // A bend within a pixel or so cannot be seen, and from afar that is nearly all of them.
                if (i === last || Math.abs(nextX - x) + Math.abs(nextY - y) > 1.5) pen.lineTo((x = nextX), (y = nextY));
            }
        }));
        pen.stroke();
        pen.fill(dots);
    }

    /** The nearest feature within a reach, or the one on top of several; undefined if none is, or none has details. */
    nearest(x, y, reach) {
        return this.data.details.length === 0 ? undefined : this.shapes.within(x - reach, y - reach, x + reach, y + reach)
            .map(feature => [feature, this.shapes.distance(feature, L.point(x, y))])
            .filter(([, distance]) => distance <= reach)
            .sort((a, b) => a[1] - b[1] || this.classes[b[0]] - this.classes[a[0]])[0]?.[0];
    }

    /** A label and a text for each line of what a click tells, as Detail.java keeps them. */
    details(feature) {
        this.columns ??= this.data.details.map(([label, texts, codes]) => {
            let seen = 0;
            return {label, texts, numbers: unpack(codes).map(code => code || ++seen)};
        });
        return this.columns.map(({label, texts, numbers}) => [label, texts[numbers[feature] - 1]]);
    }
}
