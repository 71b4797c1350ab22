package dev.pollard.webapi.devices;

import dev.pollard.webapi.global.Navigator;
import dev.pollard.webidl.internal.SparseField;

/** The members of {@code navigator} that lead to devices. */
public final class Devices {
  private static final SparseField<Navigator, Permissions> PERMISSIONS = new SparseField<>();
  private static final SparseField<Navigator, Geolocation> GEOLOCATION = new SparseField<>();
  private static final SparseField<Navigator, MediaDevices> MEDIA = new SparseField<>();

  private Devices() {}

  public static Permissions getPermissions(Navigator navigator) {
    return PERMISSIONS.getOrCreate(navigator, unused -> new Permissions(navigator.page()));
  }

  public static Geolocation getGeolocation(Navigator navigator) {
    return GEOLOCATION.getOrCreate(navigator, unused -> new Geolocation(navigator.page()));
  }

  public static MediaDevices getMediaDevices(Navigator navigator) {
    return MEDIA.getOrCreate(navigator, unused -> new MediaDevices());
  }
}
