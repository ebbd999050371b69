// A job may hand these to Flink, as a two-phase commit sink must. State is copied without them, so they have no methods.
import { define, extend, type Implementation } from '../../../core';
import { TypeInformation } from '..';

class TypeSerializer {}

class KryoSerializer extends TypeSerializer {
  constructor(_type: object, _config: object) {
    super();
  }
}

function singleton(): Implementation {
  return class Serializer extends TypeSerializer {
    static readonly INSTANCE = new Serializer();
  };
}

extend(
  TypeInformation,
  class {
    createSerializer(_config: object): TypeSerializer {
      return new TypeSerializer();
    }
  },
);
define('org.apache.flink.api.common.typeutils', { TypeSerializer });
define('org.apache.flink.api.java.typeutils.runtime.kryo', { KryoSerializer });
for (const type of ['Void', 'String', 'Long', 'Int'])
  define('org.apache.flink.api.common.typeutils.base', { [`${type}Serializer`]: singleton() });
