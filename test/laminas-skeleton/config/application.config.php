<?php

return ['modules' => ['Application', 'Shop', 'Cart']];
