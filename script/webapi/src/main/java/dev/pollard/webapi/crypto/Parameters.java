package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/** The algorithm that script names, with the members that it gives beside the name. */
final class Parameters {
  private final Realm realm;
  private final @Nullable ScriptObject members;
  private final String name;

  Parameters(Realm realm, @Nullable Object identifier) {
    this.realm = realm;
    members = identifier instanceof ScriptObject object && object.isObject() ? object : null;
    Object given = members == null ? identifier : members.read("name");
    if (members != null && ScriptValue.UNDEFINED.equals(given)) {
      throw new IllegalArgumentException("The algorithm has no name");
    }
    name = realm.toDomString(given);
  }

  Algorithm algorithm() {
    return Algorithm.named(name);
  }

  /** The hash function that this names itself. */
  Hash asHash() {
    return Hash.named(name);
  }

  /** The hash function of the member {@code hash}. */
  Hash hash() {
    return new Parameters(realm, as(HashParams.class).getHash()).asHash();
  }

  <T> T as(Class<T> dictionary) {
    return realm.toDictionary(members, dictionary);
  }

  /** Throws if the running script is past a limit. Long work calls this now and then. */
  void checkLimits() {
    realm.agent().checkLimits();
  }

  DOMException cannot(String action) {
    return CryptoErrors.notSupported(algorithm() + " cannot " + action);
  }
}
