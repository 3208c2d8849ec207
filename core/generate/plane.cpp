// Points and equal shapes in a square of side 100. Every blue point lies in a shape.
#include <algorithm>
#include <cmath>

#include "generate/families.h"

namespace redblue {
namespace {

constexpr double kSide = 100;

// Short numbers keep links and text files small.
double to_tenths(double value) { return std::round(value * 10) / 10; }

Point point_near(Point centre, double reach, Random& random) {
  const double x = to_tenths(centre.x + reach * (2 * random.unit() - 1));
  const double y = to_tenths(centre.y + reach * (2 * random.unit() - 1));
  return {x, y};
}

Instance points_and_shapes(const Parameters& parameters, bool disks, Random& random) {
  const int sets = whole(parameters, "sets");
  const int red = whole(parameters, "red");
  const int blue = whole(parameters, "blue");
  require_room(sets + red + blue, 2 * sets * parameters.at("points-per-set"));
  const double area = kSide * kSide * parameters.at("points-per-set") / (red + blue);
  const double radius = to_tenths(std::clamp(std::sqrt(area / (disks ? 3.1416 : 4)), 0.2, kSide / 3));
  const Point middle{kSide / 2, kSide / 2};

  Geometry geometry;
  for (int set = 0; set < sets; ++set)
    geometry.shapes.push_back({disks, point_near(middle, kSide / 2 - radius, random), radius});
  for (int i = 0; i < red; ++i) geometry.red.push_back(point_near(middle, kSide / 2, random));
  while (count(geometry.blue) < blue) {
    const Shape shape = random.pick(geometry.shapes);
    const Point point = point_near(shape.centre, radius, random);
    if (shape.contains(point)) geometry.blue.push_back(point);
  }
  Instance instance = with_default_names(RedBlue{red, blue, sets_of(geometry), {}, false});
  instance.geometry = std::move(geometry);
  return instance;
}

}  // namespace

Instance points_and_disks(const Parameters& parameters, Random& random) {
  return points_and_shapes(parameters, true, random);
}

Instance points_and_squares(const Parameters& parameters, Random& random) {
  return points_and_shapes(parameters, false, random);
}

}  // namespace redblue
