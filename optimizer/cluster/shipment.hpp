#pragma once

#include "optimizer/cluster/messages.hpp"

namespace fluxfront {

Shipment pack_study(const LoadedStudy& loaded);

/// Throws unless the result is like the study that was packed.
std::shared_ptr<const Study> unpack_study(const Shipment& shipment, const Registry& models);

}  // namespace fluxfront
